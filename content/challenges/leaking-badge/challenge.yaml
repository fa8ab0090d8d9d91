title: The badge that leaks
level: 2
order: 110
chapter: /learn/stacking-contexts/#isolation
brief: A product card's badge shows through the header's menu.
constraint: You may not change the header, and the badge must stay above its photo.
locked:
  - header.css
hints:
  - The badge's 999 was meant for the photo, but the card is no stacking context, so it competes with the whole page.
  - One declaration makes a stacking context and does nothing else.
explanation: "`isolation: isolate` keeps the card's numbers inside the card. Put it on the root of any component that uses `z-index` for its own parts."
rubric:
  keep:
    - selector: '#header'
      label: The header is unchanged
      styles: [z-index]
    - selector: '#badge'
      label: The badge stays above its photo
solution:
  styles.css:
    - ["  margin-top: 8px;\n", "  margin-top: 8px;\n  isolation: isolate;\n"]
alternative:
  styles.css:
    - ['z-index: 999', 'z-index: 1']
cheat:
  styles.css:
    - ["  z-index: 999;\n", '']
