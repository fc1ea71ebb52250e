// What a cell of the page's own table says to a reader, and the value that it stands for.
import { inheritedAttribute } from '../../../core/lookup.js';
import { decimalMarkOf } from '../../../format/typed-numbers.js';

/** A sort button is the grid's own, and holds the header's text. */
const NOT_TEXT = 'script, style, template, button:not(.x-sort), x-search-facet, [hidden], .hidden, .d-none';

const NO_DATA =
  '[type=hidden], [type=password], [type=file], [type=submit], [type=button], [type=reset], [type=image]';

/** The controls whose value is their cell's. */
export const HOLDS_VALUE = `select, textarea, input:not(${NO_DATA})`;

const TICKS = '[type=checkbox], [type=radio]';
const BREAKS = 'br, p, div, li';
const WORD = /[\p{L}\p{N}]/u;

export interface CellReading {
  cell: HTMLTableCellElement;
  text: string;
  value: string;
}

/** A number input has a decimal point in every language, and the table is read by the page's. */
function textOfInput(input: HTMLInputElement): string {
  if (input.matches(TICKS)) return '';
  if (!input.matches('[type=number], [type=range]')) return input.value;
  return input.value.replace('.', decimalMarkOf(inheritedAttribute(input, 'lang') ?? ''));
}

function textOfControl(control: Element): string {
  if (!(control instanceof HTMLSelectElement)) return textOfInput(control as HTMLInputElement);
  // An option with no value is a prompt to choose.
  return [...control.selectedOptions].flatMap(({ value, label }) => (value ? label : [])).join(', ');
}

/** Whether a reader sees the element as a piece of its own, as a badge is, with no white space around it. */
function standsApart(node: Node): boolean {
  if (!(node instanceof Element) || !(node.hasAttribute('class') || node.localName.includes('-')))
    return false;
  const { display, marginLeft, marginRight, paddingLeft } = getComputedStyle(node);
  return (
    display !== 'inline' || [marginLeft, marginRight, paddingLeft].some((space) => parseFloat(space) > 0)
  );
}

/** Two badges in a row are told by their markup too, since a style sheet may not have arrived. */
const areAlike = (a: Node, b: Node): boolean =>
  a instanceof Element &&
  b instanceof Element &&
  a.localName === b.localName &&
  Boolean(a.classList[0]) &&
  a.classList[0] === b.classList[0];

function textOfChildren(parent: Node): string {
  let text = '';
  let previous: Node | undefined;
  for (const node of parent.childNodes) {
    const next = rawTextOf(node);
    if (!next) continue;
    // Punctuation stays with what it follows, as in a price whose cents are set smaller.
    const touches = previous && /\S/.test(text.at(-1)!) && WORD.test(next[0]!);
    const isApart = touches && (areAlike(previous!, node) || standsApart(previous!) || standsApart(node));
    text += isApart ? ` ${next}` : next;
    previous = node;
  }
  return text;
}

function rawTextOf(node: Node): string {
  if (!(node instanceof Element)) return node instanceof Text ? node.data : '';
  if (node.matches(NOT_TEXT) || (node as HTMLElement).style?.display === 'none') return '';
  if (node instanceof HTMLImageElement) return ` ${node.alt} `;
  if (node.matches(HOLDS_VALUE)) return node.closest('thead') ? '' : ` ${textOfControl(node)} `;
  return node.matches(BREAKS) ? ` ${textOfChildren(node)} ` : textOfChildren(node);
}

/** What a reader sees of a cell, without its buttons. */
export const textIn = (cell: Element): string => textOfChildren(cell).replace(/\s+/g, ' ').trim();

function valueIn(cell: HTMLTableCellElement, text: string): string {
  const given = cell.dataset.value ?? cell.querySelector('time[datetime]')?.getAttribute('datetime');
  if (typeof given === 'string') return given;
  const tick = text ? null : cell.querySelector<HTMLInputElement>(TICKS);
  if (tick) return String(tick.checked);
  // A lone dash is how a page says that there is no value.
  return /^[-–—]$/.test(text) ? '' : text;
}

export function readCell(cell: HTMLTableCellElement): CellReading {
  const text = textIn(cell);
  return { cell, text, value: valueIn(cell, text) };
}
