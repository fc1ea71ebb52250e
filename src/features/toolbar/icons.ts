import { css } from '@lit/reactive-element';
import { setAttribute, setAttributes } from '../../core/dom.js';
import { SVG_NAMESPACE } from '../../template/content.js';

/** Strokes on a square of 16 units. */
const PATHS = {
  download: 'M8 2v8M4.5 6.5 8 10l3.5-3.5M2.5 13.5h11',
  filter: 'M2.5 4h11M4.5 8h7M6.5 12h3',
  chevron: 'm6 3.5 4.5 4.5L6 12.5',
  columns: 'M2.5 3h11v10h-11zM6.2 3v10M9.8 3v10',
  close: 'm4.5 4.5 7 7m0-7-7 7',
};

/** A quiet icon in the colour of the text around it. It is no part of its button's name. */
export function icon(name: keyof typeof PATHS): SVGElement {
  const svg = document.createElementNS(SVG_NAMESPACE, 'svg');
  setAttributes(svg, { class: 'x-icon', viewBox: '0 0 16 16', 'aria-hidden': 'true' });
  setAttribute(svg.appendChild(document.createElementNS(SVG_NAMESPACE, 'path')), 'd', PATHS[name]);
  return svg;
}

export const iconStyles = css`
  @layer databound {
    [data-x] .x-icon {
      flex: none;
      width: 1em;
      height: 1em;
      fill: none;
      stroke: currentColor;
      stroke-linecap: round;
      stroke-linejoin: round;
      stroke-width: 1.5;
    }
  }
`;
