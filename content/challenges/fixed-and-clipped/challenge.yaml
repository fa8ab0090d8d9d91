title: Fixed, and still clipped
level: 2
order: 180
chapter: /learn/overflow-and-clipping/#clip-path-and-mask
brief: Someone made this menu `fixed` to get it out of the toolbar. It is still cut off.
constraint: The toolbar must keep its size and its rounded corners.
hints:
  - '`position: fixed` escapes `overflow`. It does not escape everything that clips.'
  - '`clip-path` cuts every descendant. Is it needed, just for corners?'
explanation: '`clip-path` and `mask` apply to all that an element paints, whatever the containing block. `border-radius` rounds the background and clips nothing.'
rubric:
  keep:
    - selector: '#bar'
      label: The toolbar keeps its size and its corners
solution:
  styles.css:
    - ['clip-path: inset(0 round 16px)', 'border-radius: 16px']
alternative:
  styles.css:
    - ['clip-path: inset(0 round 16px)', "clip-path: inset(-100vh);\n  border-radius: 16px"]
cheat:
  styles.css:
    - ['', '.menu { scale: 0.2; transform-origin: 0 0; }']
