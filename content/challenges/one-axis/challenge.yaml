title: Clip one way only
level: 2
order: 100
chapter: /learn/overflow-and-clipping/#one-axis
brief: The navigation bar hides a decoration that pokes out at the side. Its menu has vanished with it.
constraint: The decoration must stay cut off at the bar's edge.
hints:
  - '`overflow-x: hidden` makes a scroll container, and those clip on both axes.'
  - One value of `overflow` makes no scroll container.
explanation: '`clip` cuts without scrolling, so it can apply to one axis and leave the other visible.'
rubric:
  keep:
    - selector: '#swoosh'
      label: The decoration is still cut off
solution:
  styles.css:
    - ['overflow-x: hidden', 'overflow-x: clip']
alternative:
  styles.css:
    - ['overflow-x: hidden', 'clip-path: inset(0 0 -100vh)']
cheat:
  styles.css:
    - ["  overflow-x: hidden;\n", '']
