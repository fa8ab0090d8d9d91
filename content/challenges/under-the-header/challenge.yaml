title: Under the header
level: 1
order: 30
chapter: /learn/z-index-for-teams/#tokens
brief: The tooltip opens upwards, and the sticky header hides most of it.
constraint: You may not change the header.
locked:
  - header.css
hints:
  - Nothing between the tooltip and the root makes a stacking context, so the two numbers compete directly.
  - Read `header.css` for the number to beat.
explanation: Here the numbers really do compete, and 10 loses to 100. Writing the tooltip's in terms of the header's keeps it right when the scale changes.
rubric:
  keep:
    - selector: '#header'
      label: The header is unchanged
      styles: [z-index, position]
solution:
  styles.css:
    - ['z-index: 10;', 'z-index: calc(var(--z-header) + 1);']
alternative:
  styles.css:
    - ['', '.anchor { z-index: 200; }']
cheat:
  styles.css:
    - ['', '.header { z-index: 0 !important; }']
