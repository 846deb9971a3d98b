import katex from 'katex';
import 'katex/dist/katex.min.css';

/** `<akt-formula tex="…" display>`: a formula set by KaTeX, with MathML for screen readers. */
class Formula extends HTMLElement {
  static readonly observedAttributes = ['tex'];

  private rendered: string | null = null;

  connectedCallback(): void {
    this.render();
  }

  attributeChangedCallback(): void {
    if (this.isConnected) this.render();
  }

  private render(): void {
    const tex = this.getAttribute('tex') ?? '';
    if (tex === this.rendered) return;
    this.rendered = tex;
    // KaTeX sets what stands under the actuarial angle as text, but n − t is mathematics.
    const source = tex.replace(/\\angl\{([^{}$]*)\}/g, (_all, term: string) => `\\angl{$\\scriptstyle ${term}$}`);
    // KaTeX's own display mode never breaks a line, and a phone needs it to.
    katex.render(this.hasAttribute('display') ? `\\displaystyle ${source}` : source, this, {
      throwOnError: false,
      // Teachers write formulas too: no \href or \includegraphics, and no rule that covers the page.
      trust: false,
      maxSize: 20,
      // KaTeX's fonts lack €, ‰ and German quotation marks; the page's font stands in.
      strict: 'ignore',
    });
  }
}

customElements.define('akt-formula', Formula);
