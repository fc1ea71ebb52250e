// Any rule outside a layer wins over the built-in ones. That is meant for a page's own rules, but a
// reset's `td { padding: 0 }` wins too. So plain elements are looked at, and where one has a reset's
// value, a rule with just that reset's specificity hands the property back to the layers. A page's
// rule with another value, or with more specificity, still wins.
import { css, type CSSResult } from '@lit/reactive-element';
import { h } from '../../core/dom.js';
import { sameEntries } from '../../core/values.js';

type Root = Document | ShadowRoot;

/** No page gives its buttons this colour, so one that has it inherits it. */
const UNUSUAL_COLOUR = 'rgb(1, 2, 3)';

/** Each tag has its own rule, since a page may give one of them a padding after its reset. */
const PADDED_TAGS = ['td', 'th', 'div', 'label'] as const;

const zeroPadding = (tag: string): string =>
  `${tag}:where(.x-table > * > * > *, .x-layout > *) { padding: revert-layer }`;

const zeroBoxes = css`
  div:where(.x-layout, .x-layout > *) {
    margin: revert-layer;
    border: revert-layer;
  }
`;

const headersAtStart = css`
  th:where(.x-grid .x-end) {
    text-align: revert-layer;
  }
`;

const inheritedButtonColour = css`
  button:where(.x-button, [data-x] :not([class])) {
    color: revert-layer;
  }
`;

const inlineLabels = css`
  label:where(.x-layout > *, x-pager *, x-search-facet *) {
    display: revert-layer;
  }
`;

const TICK_MARGINS = ['margin', 'margin-inline-start'];

const zeroMargin = (property: string): string =>
  `input:where([data-list-part] > label > :first-child) { ${property}: revert-layer }`;

const groupsInLine = css`
  .x-layout:where([role='group']) {
    display: revert-layer;
  }
`;

/** The rules that undo what the root's style sheets reset. */
function antidotesFor(root: Root): (CSSResult | string)[] {
  const probe = h('div', { hidden: true });
  const styleOf = (element: Element): CSSStyleDeclaration => getComputedStyle(probe.appendChild(element));
  const untouchedButton = h('button');
  untouchedButton.style.all = 'revert';
  probe.style.color = UNUSUAL_COLOUR;
  ((root as Document).documentElement ?? root).append(probe);

  // WebKit gives a cell its padding only inside a table.
  const row = probe.appendChild(h('table')).insertRow();
  const [cell, button] = [getComputedStyle(row.insertCell()), styleOf(h('button'))];
  const movesHeaders = !styleOf(h('th')).textAlign.includes('center');
  // A rule for all cells moves the amounts too, which then stay under their header.
  probe.style.textAlign = 'end';
  const keepsFill = button.background === styleOf(untouchedButton).background;
  const zeroesCells = cell.padding === '0px';
  const tick = styleOf(h('input', { type: 'checkbox' }));
  const found = [
    zeroesCells && zeroBoxes,
    ...PADDED_TAGS.map((tag) => zeroesCells && styleOf(h(tag)).padding === '0px' && zeroPadding(tag)),
    movesHeaders && cell.textAlign === 'end' && headersAtStart,
    button.color === UNUSUAL_COLOUR && keepsFill && inheritedButtonColour,
    styleOf(h('label')).display === 'inline-block' && inlineLabels,
    ...TICK_MARGINS.map((margin) => tick.getPropertyValue(margin) === '0px' && zeroMargin(margin)),
    styleOf(h('div', { role: 'group' })).display !== 'block' && groupsInLine,
  ];
  probe.remove();
  return found.filter((rules) => rules !== false);
}

const known = new WeakMap<Root, { antidotes: CSSStyleSheet; pageSheets: CSSStyleSheet[] }>();

/** Keeps the layout of the elements in a root whole under its resets, also those that load later. */
export function outlastResets(root: Root): void {
  let state = known.get(root);
  if (!state) {
    known.set(root, (state = { antidotes: new CSSStyleSheet(), pageSheets: [] }));
    root.addEventListener('load', () => outlastResets(root), true);
  }
  const pageSheets = [...root.styleSheets];
  if (sameEntries(pageSheets, state.pageSheets)) return;
  state.pageSheets = pageSheets;
  state.antidotes.replaceSync(antidotesFor(root).join(''));
  if (!root.adoptedStyleSheets.includes(state.antidotes)) root.adoptedStyleSheets.push(state.antidotes);
}
