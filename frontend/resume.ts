// After a reload, which an expired session causes too, the learner is back where they were.

const KEY = 'aktuarium-place';

interface Place {
  path: string;
  top: number;
  draft: string | undefined;
}

window.addEventListener('pagehide', () => {
  const draft = document.activeElement instanceof HTMLElement ? document.activeElement.dataset.draft : undefined;
  const place: Place = { path: location.pathname, top: window.scrollY, draft };
  try {
    if (document.querySelector('.exercise') && !document.body.dataset.leaving)
      sessionStorage.setItem(KEY, JSON.stringify(place));
  } catch {
    // Then the page opens at its top.
  }
});

/** Waits for the exercises' saved state, which changes their height. */
export function resume(): void {
  if (document.querySelector('.exercise.loading')) {
    setTimeout(resume, 50);
    return;
  }
  try {
    const place: Place | null = JSON.parse(sessionStorage.getItem(KEY) ?? 'null');
    sessionStorage.removeItem(KEY);
    if (place?.path !== location.pathname) return;
    window.scrollTo(0, place.top);
    const fields = [...document.querySelectorAll<HTMLElement>('[data-draft]')];
    fields.find((field) => field.dataset.draft === place.draft)?.focus({ preventScroll: true });
  } catch {
    // Likewise.
  }
}
