// The utility of a gain or loss, and the chord between a contract's two outcomes. See UtilityFigure.

import { nothing, svg } from 'lit';
import { shortEuros } from '../numbers';
import { interpolate, polyline, scale } from '../shapes';
import type { Drawing, Point, View } from '../view';

interface Data {
  amount: number;
  curve: number[];
}

const TOP = 22;
const BOTTOM = 262;
const MARGIN = 14;

export default function draw(view: View<Data>): Drawing {
  const { amount, curve } = view.data;
  const last = curve.length - 1;
  const x = scale(-amount, amount, MARGIN, view.state.width - MARGIN);
  const y = scale(curve[0], curve[last], BOTTOM, TOP);
  const onCurve = (gain: number): Point => ({ x: x(gain), y: y(interpolate(curve, (gain / amount + 1) / 2)) });
  const premium = Math.min(view.number('premium'), amount);
  const [good, bad] = [onCurve(premium), onCurve(premium - amount)];
  const weight = view.number('probability');
  const mean = { x: good.x + weight * (bad.x - good.x), y: good.y + weight * (bad.y - good.y) };
  // Close to the axis, the space to the left is taken by its label.
  const isLabelBelow = good.y > y(0) - 26;
  const goodLabel = isLabelBelow
    ? { x: Math.min(good.x - 6, x(amount) - 84), y: y(0) + 40, anchor: 'start' }
    : { x: good.x - 22, y: good.y - 8, anchor: 'end' };
  const picture = svg`
    <g class="axis" aria-hidden="true">
      <path d="M${x(-amount)} ${y(0)}H${x(amount)}M${x(0)} ${TOP - 4}V${BOTTOM}" />
      <text x=${x(0)} y="12" text-anchor="middle">Nutzen</text>
      <text x=${x(-amount)} y=${y(0) - 6}>${shortEuros(amount)} Verlust</text>
      <text x=${x(amount)} y=${y(0) + 15} text-anchor="end">Gewinn</text>
    </g>
    <path class="line muted" d=${polyline(curve.map((utility, k) => [x(amount * ((2 * k) / last - 1)), y(utility)]))} />
    <g data-term="benefit">
      <path class="outline dashed" d="M${bad.x} ${y(0)}V${bad.y}" /><circle class="solid" cx=${bad.x} cy=${bad.y} r="5" />
      <text class="halo" x=${bad.x + 9} y=${bad.y + 14}>Schaden</text>
    </g>
    <g data-term="reserve">
      <path class="outline" d="M${bad.x} ${bad.y}L${good.x} ${good.y}" />
      <path class="line" d="M${mean.x} ${y(0)}V${mean.y}" />
      <path class="solid" d="M${mean.x - 6} ${mean.y}l6-6 6 6-6 6z" />
      <text x=${x(amount)} y=${BOTTOM} text-anchor="end">◆ erwarteter Nutzen</text>
    </g>
    <g data-term="premium">
      ${isLabelBelow ? svg`<path class="outline dashed" d="M${good.x} ${good.y}V${goodLabel.y - 13}" />` : nothing}
      <circle class="solid" cx=${good.x} cy=${good.y} r="5" />
      <text class="halo" x=${goodLabel.x} y=${goodLabel.y} text-anchor=${goodLabel.anchor}>kein Schaden</text>
    </g>
    ${view.grip({ name: 'premium', axis: 'x', term: 'premium', ...good, valueAt: (point) => x.invert(point.x) })}`;
  return { height: BOTTOM + 18, picture };
}
