// A formula that is wider than its place scrolls, and a keyboard can scroll only what has the focus.

/** KaTeX's glyphs may overhang their box by this many pixels. */
const OVERHANG = 2;

const SELECTOR = 'akt-formula[display]';

function markWide(formulas: Element[]): void {
  // All are measured before any is changed, so the page is laid out once.
  const wide = new Set(formulas.filter((formula) => formula.scrollWidth > formula.clientWidth + OVERHANG));
  for (const formula of formulas) {
    if (wide.has(formula) && !formula.closest('a, button, [aria-hidden="true"]')) formula.setAttribute('tabindex', '0');
    else formula.removeAttribute('tabindex');
  }
}

const sizes = new ResizeObserver((entries) => {
  const formulas = entries.map((entry) => entry.target);
  markWide(formulas);
  // Measuring has asked for the fonts, which change the widths.
  if (document.fonts.status === 'loading') void document.fonts.ready.then(() => markWide(formulas));
});

/** Call it whenever the formula has come, changed or gone. */
export function watchWidth(formula: Element): void {
  sizes.unobserve(formula);
  if (formula.isConnected && formula.matches(SELECTOR)) sizes.observe(formula);
}
