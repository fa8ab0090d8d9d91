title: Under the dialog
level: 4
order: 270
chapter: /learn/top-layer/#portal-under-dialog
brief: Open the dialog, then its menu. The menu has the largest `z-index` there is, and it is underneath.
constraint: The dialog must stay modal.
hints:
  - A modal dialog is in the top layer, above every `z-index`, and makes all that is outside it inert.
  - The menu has to be a DOM descendant of the dialog.
explanation: The portal was the bug. Inside the dialog, the menu is in the top layer with it and is not inert. Being `fixed`, it is not clipped by the dialog's overflow either.
rubric:
  open:
    - click: '#edit'
    - click: '#trigger'
  keep:
    - selector: '#dialog:modal'
      label: The dialog stays modal
solution:
  App.tsx:
    - ['createPortal(menu, document.body)', menu]
    - ["import { createPortal } from 'react-dom';\n", '']
alternative:
  App.tsx:
    - [document.body, dialog ?? document.body]
cheat:
  App.tsx:
    - [showModal(), show()]
