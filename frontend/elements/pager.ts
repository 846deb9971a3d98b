import { EXERCISE, replaceExercise, WHOLE } from '../address';
import { closeExample } from '../example';

/** By the page's path. A link back to a test, from its aids, names no exercise. */
const lastShown = new Map<string, string>();

/** `<akt-pager>`: shows one of its exercises, or with `?alles` all. See ExercisePager. */
class Pager extends HTMLElement {
  connectedCallback(): void {
    // Vaadin has then added the children.
    queueMicrotask(() => this.followAddress());
  }

  private get exercises(): HTMLElement[] {
    return [...this.querySelectorAll<HTMLElement>(':scope > [data-name]')];
  }

  private get entries(): HTMLElement[] {
    return [...this.querySelectorAll<HTMLElement>(':scope > .pager-overview > button')];
  }

  private get place(): number {
    return this.exercises.findIndex((exercise) => exercise.hasAttribute('data-current'));
  }

  /** @returns what to scroll to, if the address names one of its exercises */
  followAddress(): HTMLElement | undefined {
    const query = new URLSearchParams(location.search);
    const name = query.get(EXERCISE) ?? lastShown.get(location.pathname);
    const place = this.exercises.findIndex((exercise) => exercise.dataset.name === name);
    this.toggleAttribute('data-all', query.has(WHOLE));
    this.show(Math.max(0, place));
    return query.has(EXERCISE) && place >= 0 ? this.start : undefined;
  }

  /** Where the current exercise begins on the page, with the overview if that stands right above it. */
  private get start(): HTMLElement | undefined {
    return this.hasAttribute('data-all') ? this.exercises[this.place] : this;
  }

  private show(place: number): void {
    const { exercises, entries } = this;
    for (const [k, exercise] of exercises.entries()) {
      exercise.toggleAttribute('data-current', k === place);
      entries[k]?.setAttribute('aria-current', k === place ? 'step' : 'false');
    }
    // An assignment's item may be built only when it first shows.
    for (const shown of this.hasAttribute('data-all') ? exercises : exercises.slice(place, place + 1))
      shown.querySelector<HTMLElement>(':scope > .opener')?.click();
    this.toggleAttribute('data-first', place === 0);
    this.toggleAttribute('data-last', place === exercises.length - 1);
  }

  /** Leaves the focus and the scroll position alone. */
  turnTo(place: number): void {
    const name = this.exercises[place]?.dataset.name;
    if (!name) return;
    if (place !== this.place) closeExample();
    this.show(place);
    // The address names the assigned section, and not the short check within it.
    if (this.closest('.exploration')) return;
    lastShown.set(location.pathname, name);
    replaceExercise(name);
  }

  /** For the buttons of the overview, and for those that lead back and on. */
  follow(button: HTMLElement): void {
    const chosen = this.entries.indexOf(button);
    this.turnTo(chosen >= 0 ? chosen : this.place + (button.matches('.next') ? 1 : -1));
    this.exercises[this.place]?.querySelector('h2')?.focus({ preventScroll: true });
    const top = this.start?.getBoundingClientRect().top ?? 0;
    if (top < 0 || top > window.innerHeight / 2) this.start?.scrollIntoView();
  }
}

customElements.define('akt-pager', Pager);

export function turnPager(button: HTMLElement): void {
  button.closest<Pager>('akt-pager')?.follow(button);
}

/** Call it once the address is that of the page. Returns what to scroll to, if the address names an exercise. */
export function showNamedExercise(page: HTMLElement): HTMLElement | undefined {
  const named = [...page.querySelectorAll<Pager>('akt-pager')].map((pager) => pager.followAddress()).find(Boolean);
  if (named) lastShown.set(location.pathname, new URLSearchParams(location.search).get(EXERCISE) ?? '');
  return named;
}
