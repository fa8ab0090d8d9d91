title: One Escape, one overlay
level: 4
order: 260
chapter: /learn/layers/#escape
brief: Open the editor, open its menu and press Escape. Both close.
constraint: A second Escape must close the editor.
hints:
  - Both overlays listen on `document`, so both hear every Escape.
  - Only the topmost should listen, or it should stop the event before the other hears it.
explanation: Escape belongs to the top overlay. With two, a condition does it. With more, keep a stack, as a layer manager does, or use popovers and dialogs, whose stack the browser keeps.
rubric:
  open:
    - click: '#edit'
    - click: '#trigger'
  keep:
    - selector: '#editor'
      label: The editor stays as it is
  trials:
    - label: The first Escape closes only the menu
      steps:
        - click: '#edit'
        - click: '#trigger'
        - press: Escape
      shown: ['#editor']
      gone: ['#overlay']
    - label: The second closes the editor
      steps:
        - click: '#edit'
        - click: '#trigger'
        - press: Escape
        - press: Escape
      gone: ['#editor']
solution:
  App.tsx:
    - ['useEscape(editing,', 'useEscape(editing && !menu,']
alternative:
  App.tsx:
    - ["  useEscape(menu, setMenu);\n", '']
    - [
        className="panel editor",
        'className="panel editor" onKeyDown={(event) => { if (menu && event.key === "Escape") { event.stopPropagation(); setMenu(false); } }}',
      ]
cheat:
  App.tsx:
    - ["  useEscape(editing, setEditing);\n", '']
