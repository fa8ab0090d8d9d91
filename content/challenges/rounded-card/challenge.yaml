title: The rounded card
level: 1
order: 40
chapter: /learn/overflow-and-clipping/#getting-out
brief: The menu is cut off at the bottom of its card.
constraint: The card must keep its rounded corners, banner included, and its size.
hints:
  - No `z-index` helps with clipping. Which ancestor has an `overflow`?
  - The `overflow` is there only to round the banner. The banner could do that itself.
explanation: '`overflow: hidden` rounded the banner, and cut off everything else too. With the radius on the banner, the card has no need to clip.'
rubric:
  keep:
    - selector: '#card'
      label: The card keeps its size and its rounded corners
    - selector: '#banner'
      label: The banner stays
solution:
  styles.css:
    - ["  overflow: hidden;\n", '']
    - ["  height: 56px;\n", "  height: 56px;\n  border-radius: 20px 20px 0 0;\n"]
alternative:
  styles.css:
    - ['', '.menu { position: fixed; inset: auto; margin-top: 4px; }']
cheat:
  styles.css:
    - ["  overflow: hidden;\n", '']
