// What the server draws of a model. The types are those of Drawing.java, and lengths are in DiagramLayout's units.

export const WIDTH = 340;
export const MAX_TYPED_LENGTH = 40;

export interface Point {
  x: number;
  y: number;
}

export interface Box {
  text: string;
  centre: Point;
  halfWidth: number;
  halfHeight: number;
}

/** A quadratic Bézier curve. */
export interface Curve {
  begin: Point;
  control: Point;
  end: Point;
}

export interface Line {
  role: 'law' | 'premium' | 'benefit' | 'interest';
  text: string;
}

interface Item {
  isFaulty: boolean;
  lines: Line[];
  notes: Partial<Record<string, { text: string; isFault: boolean }>>;
}

export interface State extends Item {
  key: string;
  box: Box;
  isStart: boolean;
  colour: string;
  reserve: string;
}

export interface Arrow extends Item {
  path: string;
  from: string;
  to: string;
  curve: Curve;
  label: Point;
  isCrowded: boolean;
  /** The beginning of the probability that the label was made from. */
  typed: string;
}

export interface Drawing {
  continuous: boolean;
  maxStates: number;
  maxArrows: number;
  top: number;
  bottom: number;
  states: State[];
  arrows: Arrow[];
  message: string;
}

export function pathOf(item: State | Arrow): string {
  return 'key' in item ? `state.${item.key}` : item.path;
}

export function nameOf(drawing: Drawing, key: string): string {
  return drawing.states.find((state) => state.key === key)?.box.text.trim() || 'ohne Namen';
}

function towards(from: Point, to: Point, share: number): Point {
  return { x: from.x + share * (to.x - from.x), y: from.y + share * (to.y - from.y) };
}

/** Where the line to the point leaves the box, with a small gap. */
function edge({ centre, halfWidth, halfHeight }: Box, point: Point): Point {
  const across = (halfWidth + 3) / Math.abs(point.x - centre.x);
  const down = (halfHeight + 3) / Math.abs(point.y - centre.y);
  return towards(centre, point, Math.min(1, across, down));
}

/** A straight arrow to a state, or to the finger. */
export function straight(from: Box, to: Box | Point): Curve {
  const begin = edge(from, 'centre' in to ? to.centre : to);
  const end = 'centre' in to ? edge(to, from.centre) : to;
  return { begin, control: towards(begin, end, 0.5), end };
}

/** A finger may miss a state by a little. */
export function stateAt({ states }: Drawing, { x, y }: Point): State | undefined {
  const isNear = ({ centre, halfWidth, halfHeight }: Box): boolean =>
    Math.abs(x - centre.x) < halfWidth + 12 && Math.abs(y - centre.y) < halfHeight + 12;
  return states.find(({ box }) => isNear(box));
}
