// Places labels without measuring them.

import { type SVGTemplateResult, svg } from 'lit';

interface Label {
  text: string;
  /** Of its middle and its base line. */
  x: number;
  y: number;
}

export interface LegendEntry {
  text: string;
  term: string;
  style: 'solid' | 'soft' | 'faint';
}

const LINE = 16;

/** A little more than a text of 12 units needs. */
export function widthOf(text: string): number {
  return 5.9 * text.length + 3;
}

/** Each is moved inside the picture, and left out if it would touch an earlier one. */
export function thinned<Each extends Label>(labels: Each[], width: number): Each[] {
  const kept: Each[] = [];
  for (const label of labels) {
    const half = widthOf(label.text) / 2;
    const x = Math.max(half, Math.min(width - half, label.x));
    const touches = (other: Label): boolean =>
      Math.abs(other.x - x) < half + widthOf(other.text) / 2 && Math.abs(other.y - label.y) < 13;
    if (!kept.some(touches)) kept.push({ ...label, x });
  }
  return kept;
}

/** At the top of the picture, in one line or two. */
export function legend(entries: LegendEntry[], width: number): SVGTemplateResult[] {
  let x = 0;
  let y = 11;
  return entries.map(({ text, term, style }) => {
    if (x + 14 + widthOf(text) > width) [x, y] = [0, y + LINE];
    const entry = svg`<g class="small" data-term=${term} aria-hidden="true">
      <rect class=${style} x=${x} y=${y - 9} width="10" height="10" /><text x=${x + 14} y=${y}>${text}</text></g>`;
    x += 22 + widthOf(text);
    return entry;
  });
}
