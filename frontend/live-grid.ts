// The teacher's grid is replaced whenever a pupil answers, and the focus must outlast that.

let watch: MutationObserver | undefined;

document.addEventListener('focusin', ({ target }) => {
  watch?.disconnect();
  if (!(target instanceof HTMLAnchorElement)) return;
  const grid = target.closest('.live-grid');
  if (!grid) return;
  watch = new MutationObserver(() =>
    [...grid.querySelectorAll('a')].find((link) => link.href === target.href)?.focus({ preventScroll: true }),
  );
  watch.observe(grid, { childList: true });
});
