// Self-study progress in the browser's local storage. The format is in docs/self-study.md.

const PREFIX = 'aktuarium.';

/** `changed` is in milliseconds since 1970, and decides which side wins when a file is loaded. */
export interface Entry {
  text: string;
  changed: number;
}

export function isEntry(value: unknown): value is Entry {
  const entry = value as Partial<Entry> | null;
  return typeof entry?.text === 'string' && typeof entry.changed === 'number';
}

export function entries(): Map<string, Entry> {
  const found = new Map<string, Entry>();
  for (const key of keys('')) {
    try {
      const entry: unknown = JSON.parse(localStorage.getItem(PREFIX + key) ?? '');
      if (isEntry(entry)) found.set(key, entry);
    } catch {
      // A damaged entry must not cost the others.
    }
  }
  return found;
}

/** The texts whose keys start with one of the prefixes, as a JSON object. */
export function read(prefixes: string[]): string {
  const wanted = [...entries()].filter(([key]) => prefixes.some((prefix) => key.startsWith(prefix)));
  return JSON.stringify(Object.fromEntries(wanted.map(([key, entry]) => [key, entry.text])));
}

export function write(key: string, text: string): void {
  put(key, { text, changed: Date.now() });
}

/** Returns false, and tells the learner, if the browser refuses. */
export function put(key: string, entry: Entry): boolean {
  try {
    localStorage.setItem(PREFIX + key, JSON.stringify(entry));
    return true;
  } catch {
    warnOnce();
    return false;
  }
}

export function erase(prefix: string): void {
  for (const key of keys(prefix)) localStorage.removeItem(PREFIX + key);
}

/** The server has saved this text, so the browser need not keep it. */
export function eraseIfStill(key: string, text: string): void {
  if (entries().get(key)?.text === text) localStorage.removeItem(PREFIX + key);
}

function keys(prefix: string): string[] {
  try {
    return Object.keys(localStorage)
      .filter((key) => key.startsWith(PREFIX + prefix))
      .map((key) => key.slice(PREFIX.length));
  } catch {
    return [];
  }
}

function warnOnce(): void {
  if (document.querySelector('.storage-warning')) return;
  const warning = document.createElement('p');
  warning.className = 'storage-warning';
  warning.setAttribute('role', 'alert');
  warning.textContent =
    'Dieser Browser speichert gerade nichts. Du kannst weiterarbeiten, aber dein Fortschritt geht beim Verlassen der Seite verloren.';
  document.body.prepend(warning);
}

// Saved here and not by the server, so that a half-typed answer survives a lost connection.
document.addEventListener('input', ({ target }) => {
  const isTyped = target instanceof HTMLInputElement || target instanceof HTMLTextAreaElement;
  if (isTyped && target.dataset.draft) write(target.dataset.draft, target.value);
});
