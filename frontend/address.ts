/** Safari refuses more than 100 changes of the address in 30 seconds. */
const PAUSE_MILLIS = 350;

let timer = 0;

/** Without a new entry in the history, and not once the owner's page is left. */
export function replaceQuery(owner: Element, query: string): void {
  clearTimeout(timer);
  timer = window.setTimeout(() => {
    if (owner.isConnected) history.replaceState(history.state, '', `${location.pathname}?${query}${location.hash}`);
  }, PAUSE_MILLIS);
}
