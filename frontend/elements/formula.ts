import katex, { type TrustContext } from 'katex';
import { mayWait } from './late-sheets';
import { spoken } from './spoken';
import { watchWidth } from './wide-formulas';

const MAX_REMEMBERED = 300;
const MAX_SHORT_LENGTH = 12;

/** While a slider moves, most formulas of the Rechenweg come again unchanged. */
const remembered = new Map<string, Node>();

/** `\term{premium}{P}` colours a piece of a formula and ties it to a figure; see docs/figures.md. */
function isTerm(context: TrustContext): boolean {
  return context.command === '\\htmlData' && Object.keys(context.attributes).join() === 'data-term';
}

function typeset(tex: string): Node {
  const known = remembered.get(tex);
  if (known) return known.cloneNode(true);
  const holder = document.createElement('span');
  // KaTeX sets what stands under the actuarial angle as text, but n − t is mathematics.
  const source = tex.replace(/\\angl\{([^{}$]*)\}/g, (_all, term: string) => `\\angl{$\\scriptstyle ${term}$}`);
  katex.render(source, holder, {
    throwOnError: false,
    // Teachers write formulas too: no \href or \includegraphics, and no rule that covers the page.
    trust: isTerm,
    macros: { '\\term': '\\htmlData{term=#1}{#2}' },
    maxSize: 20,
    // KaTeX's fonts lack €, ‰ and German quotation marks; the page's font stands in.
    strict: 'ignore',
  });
  const formula = holder.firstChild ?? holder;
  if (remembered.size >= MAX_REMEMBERED) remembered.clear();
  remembered.set(tex, formula);
  return formula.cloneNode(true);
}

/** `<akt-formula tex="…" display>`: a formula set by KaTeX, with MathML for screen readers. */
class Formula extends HTMLElement {
  static readonly observedAttributes = ['tex'];

  private rendered: string | null = null;

  connectedCallback(): void {
    this.render();
    watchWidth(this);
  }

  disconnectedCallback(): void {
    watchWidth(this);
  }

  attributeChangedCallback(): void {
    if (this.isConnected) this.connectedCallback();
  }

  /** A line may break after any formula, and would leave a full stop alone on the next. */
  private keepPunctuation(): void {
    const next = this.nextSibling;
    const end = this.querySelector('.katex-html')?.lastElementChild;
    const marks = next instanceof Text && !this.hasAttribute('display') && /^[.,;:?!)“]+/.exec(next.data)?.[0];
    if (!marks || !end) return;
    next.deleteData(0, marks.length);
    end.append(Object.assign(document.createElement('span'), { className: 'punctuation', textContent: marks }));
  }

  private render(): void {
    const tex = this.getAttribute('tex') ?? '';
    if (tex === this.rendered || mayWait(this)) return;
    this.rendered = tex;
    // KaTeX's own display mode never breaks a line, and a phone needs it to.
    this.replaceChildren(typeset(this.hasAttribute('display') ? `\\displaystyle ${tex}` : tex));
    this.classList.toggle('short', tex.length <= MAX_SHORT_LENGTH);
    this.keepPunctuation();
    // MathML adds nothing to the name of a control or a table's heading.
    const math = this.closest('label, button, a, th') && this.querySelector('math');
    math?.setAttribute('aria-label', spoken(math));
  }
}

customElements.define('akt-formula', Formula);
