// Signing in and out, on a tablet that the next pupil will use.

import { erase } from './storage';

const tabs = new BroadcastChannel('aktuarium-person');

export function reloadOtherTabs(): void {
  tabs.postMessage('changed');
}

export function changePerson(address: string, signedOut: boolean): void {
  if (signedOut) {
    erase('unsent.');
    sessionStorage.clear();
    document.body.dataset.leaving = 'true';
  }
  reloadOtherTabs();
  const next = new URL(address, document.baseURI);
  // A request that is still queued finds the session ended and reloads; that must lead there too.
  history.replaceState(null, '', next);
  location.replace(next);
}

tabs.addEventListener('message', () => location.reload());

// The Back button must not bring a page back from memory after its owner has signed out.
window.addEventListener('pageshow', (event) => {
  if (event.persisted) location.reload();
});
