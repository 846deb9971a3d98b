// Paper shows what these parts fold away on the screen. CSS could do that only from Safari 18.4 on.

const FOLDED = 'details:is(.period, .lesson-intro):not([open])';

window.addEventListener('beforeprint', () => {
  for (const details of document.querySelectorAll<HTMLDetailsElement>(FOLDED)) {
    details.open = true;
    window.addEventListener('afterprint', () => details.removeAttribute('open'), { once: true });
  }
});
