/** Cells pasted into a `data-cells` field become a list. The browser would join them with spaces, and "100 200" is one number. */
document.addEventListener('paste', (event) => {
  const field = event.target;
  const cells = (event.clipboardData?.getData('text') ?? '').trim().split(/\r?\n|\t/);
  if (!(field instanceof HTMLInputElement) || !field.hasAttribute('data-cells') || cells.length < 2) return;
  event.preventDefault();
  field.value = cells.join('; ');
  field.dispatchEvent(new Event('input', { bubbles: true }));
});
