// Stands in for a vendor's script. Its styles are inline, and not yours to edit.
export function mountChat(parent: Element) {
  const launcher = document.createElement('button');
  launcher.textContent = 'Chat with us';
  launcher.style.cssText = `
    position: fixed; right: 12px; bottom: 12px; z-index: 2147483647;
    height: 48px; border: 0; border-radius: 24px; color: #fff; background: #7a2fc4`;
  parent.append(launcher);
  return () => launcher.remove();
}
