title: The fade that never ends
level: 2
order: 120
chapter: /learn/stacking-contexts/#animations
brief: 'The modal has `z-index: 1055`, and is behind its backdrop at `1050`.'
constraint: The page must still fade in, and the backdrop must still cover it.
hints:
  - The two numbers are not in the same stacking context. What does `.view` have?
  - An animation of `opacity` makes a context for as long as it is in effect. `both` keeps it in effect for ever.
explanation: A fill mode of `forwards` or `both` keeps the animation, and its stacking context, after it ends. The last frame is the normal style anyway, so `backwards` is enough.
rubric:
  keep:
    - selector: '#view'
      label: The page still fades in, under the backdrop
      styles: [animation-name]
    - selector: '#backdrop'
      label: The backdrop stays
solution:
  styles.css:
    - [200ms both, 200ms backwards]
alternative:
  index.html:
    - ["</main>\n", '']
    - [<h1>Customers</h1>, <h1>Customers</h1></main>]
cheat:
  styles.css:
    - ['', '.view { position: relative; z-index: 2000; }']
