export const THEME_CHANGED = 'akt-theme-changed';

const KEY = 'aktuarium-theme';
const prefersDark = matchMedia('(prefers-color-scheme: dark)');

let chosen = remembered();

function remembered(): string | null {
  try {
    return localStorage.getItem(KEY);
  } catch {
    return null;
  }
}

function apply(): void {
  document.documentElement.dataset.theme = chosen ?? (prefersDark.matches ? 'dark' : 'light');
  window.dispatchEvent(new Event(THEME_CHANGED));
}

/** Light or dark follows the device until the user switches. */
export function switchTheme(): void {
  chosen = document.documentElement.dataset.theme === 'dark' ? 'light' : 'dark';
  apply();
  try {
    localStorage.setItem(KEY, chosen);
  } catch {
    // Without storage the choice lasts until the page is closed.
  }
}

prefersDark.addEventListener('change', apply);
apply();
