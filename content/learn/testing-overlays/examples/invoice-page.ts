/** A card with an open menu, whose last item hangs below the card. */
export const invoicePage = (cardStyle = '') => `
  <div class="card" style="position: relative; height: 80px; ${cardStyle}">
    <div role="menu" style="position: absolute; z-index: 2; width: 160px; background: white">
      <div role="menuitem" style="height: 40px">Edit</div>
      <div role="menuitem" style="height: 40px">Duplicate</div>
      <div role="menuitem" style="height: 40px">Delete</div>
    </div>
  </div>
  <footer style="position: relative; z-index: 1; height: 80px; background: silver"></footer>`;
