// The scratch pad puts a result into the field that was used last. The server learns which only when it needs to.

const lastUsed = new WeakMap<Element, Element>();

function exerciseAround(target: EventTarget | null, selector: string): Element | null {
  return target instanceof Element && target.matches(selector) ? target.closest('.exercise') : null;
}

document.addEventListener('focusin', ({ target }) => {
  const exercise = exerciseAround(target, '.answer-box input');
  if (exercise) lastUsed.set(exercise, target as Element);
});

document.addEventListener(
  'click',
  ({ target }) => {
    const exercise = exerciseAround(target, '.pad-line button');
    if (!exercise) return;
    lastUsed.get(exercise)?.dispatchEvent(new Event('akt-used-last'));
    lastUsed.delete(exercise);
  },
  { capture: true },
);
