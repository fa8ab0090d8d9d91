title: Page scrolls behind an open modal
order: 330
symptom: scrolling
properties: [overflow, dialog]
keywords:
  - prevent body scroll when modal open
  - background scrolls
  - scroll lock
  - showModal scroll
cause: '`showModal()` makes the page inert, which stops clicks and focus but not scrolling. The
  wheel still moves the page under the backdrop.'
chapter: /learn/modals/#scroll-lock
tryThis: Press Export, then scroll over the backdrop.
fixes:
  - title: Lock the page while a modal is open
    tradeOff:
      A selector has nothing to undo, however many modals open. On a page too short to scroll,
      the gutter adds an empty strip.
    edits:
      styles.css:
        - - ''
          - |-
            html:has(dialog:modal) {
              overflow: hidden;
              scrollbar-gutter: stable;
            }
  - title: Cancel wheel and touch events
    tradeOff:
      Libraries do so to leave the scrollbar alone. It also stops the wheel in any list that is
      portalled out of the dialog.
