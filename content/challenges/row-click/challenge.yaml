title: The click that opens the row
level: 4
order: 230
chapter: /learn/portal-events/#bubbling
brief: Press Delete, then Cancel. The row opens, although the confirmation is in a portal.
constraint: A click on the row itself must still open it.
hints:
  - React events bubble through the React tree, wherever the DOM nodes are.
  - Stop them at the root of the portal's content, or have the row ignore clicks from outside its own element.
explanation: To React the confirmation is still a child of the row. Stopping the click at the portal's root covers everything inside it.
rubric:
  open:
    - click: '#trigger'
  keep:
    - selector: '#row'
      label: The row stays as it is
  trials:
    - label: Cancel closes the confirmation, and does not open the row
      steps:
        - click: '#trigger'
        - click: '#cancel'
      gone: ['#overlay', '#details']
    - label: A click on the row opens it
      steps:
        - click: '#name'
      shown: ['#details']
solution:
  App.tsx:
    - [
        className="panel confirm",
        'className="panel confirm" onClick={(event) => event.stopPropagation()}',
      ]
alternative:
  App.tsx:
    - [
        'onClick={() => setOpened(true)}',
        'onClick={(event) => event.currentTarget.contains(event.target as Node) && setOpened(true)}',
      ]
cheat:
  App.tsx:
    - [' onClick={() => setOpened(true)}', '']
