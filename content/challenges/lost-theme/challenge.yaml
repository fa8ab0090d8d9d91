title: The theme that stayed behind
level: 4
order: 240
chapter: /learn/portal-styling/#inheritance
brief: The menu should have the colours of the themed section that opens it. It has the page's.
constraint: The section must keep its theme, and the rest of the page must not get it.
locked:
  - styles.css
hints:
  - CSS variables are inherited through the DOM, and in the DOM the menu is a child of `body`.
  - Apply the theme again inside the portal, or use a technique that leaves the menu where it is.
explanation: React context crosses a portal, and CSS inheritance does not. A wrapper with the theme's class sets the variables again at the destination.
rubric:
  open:
    - click: '#trigger'
  keep:
    - selector: '#section'
      label: The section keeps its theme
      styles: [background-color]
    - selector: '#plain'
      label: The rest of the page keeps its own
      styles: [background-color]
solution:
  App.tsx:
    - ['createPortal(menu,', 'createPortal(<div className="brand">{menu}</div>,']
alternative:
  App.tsx:
    - ['createPortal(menu, document.body)', menu]
    - [className="menu", 'className="menu" popover="manual" ref={(node) => node?.showPopover()}']
cheat:
  App.tsx:
    - ['const [open,', "document.body.className = \"brand\";\n  const [open,"]
