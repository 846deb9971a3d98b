import { html, LitElement, nothing, type TemplateResult } from 'lit';
import { type Entry, entries, erase, isEntry, put } from './storage';

const FORMAT = 'aktuarium-progress';
const VERSION = 1;
const MOST_BYTES = 5_000_000;
const NOT_OURS = 'Das ist keine Fortschrittsdatei von Aktuarium, oder sie ist beschädigt.';

/** `<akt-progress-file save-only>`: saves the progress to a file, loads one, and erases everything. */
class ProgressFile extends LitElement {
  static override properties = { message: { state: true }, confirming: { state: true } };

  declare message: string | undefined;
  declare confirming: boolean | undefined;

  protected override createRenderRoot(): HTMLElement {
    return this;
  }

  protected override render(): TemplateResult {
    return html`
      <div class="actions">
        <button class="button" type="button" @click=${this.save}>Fortschritt als Datei sichern</button>
        ${this.hasAttribute('save-only') ? nothing : this.loadAndErase()}
      </div>
      ${this.confirming ? this.confirmation() : nothing}
      <p role="status">${this.message}</p>`;
  }

  private loadAndErase(): TemplateResult {
    return html`
      <label class="button file">Datei laden<input type="file" @change=${this.load} /></label>
      <button class="button" type="button" @click=${() => this.ask(true)}>Alles löschen</button>`;
  }

  private confirmation(): TemplateResult {
    return html`
      <div class="panel" role="alert">
        <p>Wirklich alle Antworten und den ganzen Fortschritt aus diesem Browser löschen?</p>
        <div class="actions">
          <button class="button primary" type="button" @click=${this.eraseAll}>Ja, löschen</button>
          <button class="button" type="button" @click=${() => this.ask(false)}>Behalten</button>
        </div>
      </div>`;
  }

  private ask(confirming: boolean): void {
    this.confirming = confirming;
    this.message = '';
  }

  private save(): void {
    const file = JSON.stringify(
      {
        format: FORMAT,
        version: VERSION,
        entries: Object.fromEntries([...entries()].filter(([key]) => !key.startsWith('unsent.'))),
      },
      null,
      1,
    );
    const link = document.createElement('a');
    link.href = URL.createObjectURL(new Blob([file], { type: 'application/json' }));
    link.download = `aktuarium-fortschritt-${new Date().toLocaleDateString('sv-SE')}.json`;
    link.click();
    // Safari still needs the address after the click has returned.
    setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
    this.message = `Gesichert als ${link.download}.`;
  }

  private async load(event: Event): Promise<void> {
    const input = event.target as HTMLInputElement;
    const file = input.files?.[0];
    if (!file) return;
    const found = file.size > MOST_BYTES ? 'Die Datei ist größer als 5 MB.' : parse(await decode(file));
    input.value = '';
    this.message = typeof found === 'string' ? `${found} Hier wurde nichts verändert.` : merge(found);
  }

  private eraseAll(): void {
    erase('');
    this.confirming = false;
    this.message = 'Gelöscht. In diesem Browser ist kein Fortschritt mehr gespeichert.';
  }
}

/** An editor on Windows may have saved the file again as UTF-16. */
async function decode(file: File): Promise<string> {
  const bytes = new Uint8Array(await file.arrayBuffer());
  const encoding = bytes[0] === 0xff ? 'utf-16le' : bytes[0] === 0xfe ? 'utf-16be' : 'utf-8';
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return new TextDecoder('windows-1252').decode(bytes);
  }
}

/** The file's entries, or in German why it has none. */
function parse(text: string): [string, Entry][] | string {
  let file: { format?: unknown; version?: unknown; entries?: unknown } | null;
  try {
    file = JSON.parse(text);
  } catch {
    return NOT_OURS;
  }
  if (file?.format !== FORMAT || typeof file.version !== 'number') return NOT_OURS;
  if (file.version > VERSION) return 'Die Datei stammt aus einer neueren Version von Aktuarium.';
  if (typeof file.entries !== 'object' || !file.entries) return NOT_OURS;
  const found = Object.entries(file.entries);
  return found.every(([, entry]) => isEntry(entry)) ? found : NOT_OURS;
}

function merge(loaded: [string, Entry][]): string {
  const present = entries();
  const newer = loaded.filter(([key, entry]) => entry.changed > (present.get(key)?.changed ?? -1));
  if (!newer.every(([key, entry]) => put(key, entry))) return 'Der Browser konnte nicht alles speichern.';
  return newer.length > 0
    ? 'Geladen. Auf der Startseite siehst du, wo es weitergeht.'
    : 'Geladen. Die Datei enthält nichts, was dieser Browser nicht schon hat.';
}

customElements.define('akt-progress-file', ProgressFile);
