title: The dimmed row
level: 1
order: 50
chapter: /learn/stacking-contexts/#what-creates-a-context
brief: Drafts are dimmed. Their menus are see-through, and behind the next row.
constraint: The draft's name must keep its opacity of 0.7, and the menu must be solid.
hints:
  - An `opacity` below 1 makes a stacking context, and fades everything in it as one.
  - Dim what needs dimming, and nothing that holds the menu.
explanation: The row's `opacity` shut the menu's 9999 inside the row, and the row lost to the next one. Moving the opacity to the text removes both the context and the fade.
rubric:
  keep:
    - selector: '#name'
      label: The draft's name stays dimmed
    - selector: '#next'
      label: The next row stays as it is
solution:
  styles.css:
    - ['.draft {', '.draft > span {']
alternative:
  styles.css:
    - ['.draft {', '.draft > :not(.anchor) {']
cheat:
  styles.css:
    - ['opacity: 0.7', 'opacity: 1']
