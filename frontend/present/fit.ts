// Sizes a slide or an enlarged panel so that it needs no scrolling. The theme's sizes are in rem, so the root's
// font size scales them all; see theme/stage.css.

import type { LitElement } from 'lit';

const SMALLEST = 0.56;
const STEP = 0.04;

/** The boxes that would scroll. A whole calculator's many fields may, since its chart stays in view. */
const BOXES = `.slide, .slide-picture, akt-figure, akt-formula[display], .prose table,
  .calculator-result, .slide .calculator-form, .slide .panel`;

function overflows(box: Element): boolean {
  const isWider = box.scrollWidth > box.clientWidth + 2;
  // A formula's tall symbols, and a figure's knobs, stand out a little without harm.
  if (box.matches('akt-formula')) return isWider;
  return (isWider && !box.matches('akt-figure')) || box.scrollHeight > box.clientHeight + 2;
}

/** Keeps the content of the box fitting until the signal aborts. */
export function keepFitting(box: HTMLElement, signal: AbortSignal): void {
  const root = document.documentElement;
  let fit = 1;
  let frame = 0;
  let words: Element | null | undefined;

  const apply = (): void => root.style.setProperty('--fit', fit.toFixed(2));
  const shrink = (): void => {
    const before = fit;
    // While a handle moves, the size must not jump to and fro. So it grows only with new words.
    const first = box.querySelector('.slide-words > *') ?? box.firstElementChild;
    if (first !== words) fit = 1;
    words = first;
    apply();
    const isTooLarge = (): boolean => [box, ...box.querySelectorAll(BOXES)].some(overflows);
    while (fit > SMALLEST + STEP / 2 && isTooLarge()) {
      fit -= STEP;
      apply();
    }
    if (fit !== before) redrawCharts(box);
    // Measuring has asked for the fonts, which change the sizes. Safari fires no event when they have come.
    if (document.fonts.status === 'loading') void document.fonts.ready.then(() => signal.aborted || anew());
  };
  const soon = (): void => {
    cancelAnimationFrame(frame);
    frame = requestAnimationFrame(shrink);
  };
  const anew = (): void => {
    words = undefined;
    soon();
    requestAnimationFrame(() => redrawCharts(box));
  };

  const changes = new MutationObserver(soon);
  changes.observe(box, { childList: true, subtree: true, attributeFilter: ['class', 'open', 'hidden'] });
  window.addEventListener('resize', anew, { signal });
  signal.addEventListener('abort', () => {
    changes.disconnect();
    cancelAnimationFrame(frame);
    root.style.removeProperty('--fit');
    redrawCharts(box);
  });
  anew();
}

/** A canvas keeps the size of type that it was drawn with. */
function redrawCharts(box: Element): void {
  for (const chart of box.querySelectorAll<LitElement>('akt-chart:defined')) chart.requestUpdate();
}
