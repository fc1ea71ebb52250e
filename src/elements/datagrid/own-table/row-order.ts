import { setAttribute } from '../../../core/dom.js';

/** A row's place in the order in which the server gave the rows. It is in the markup, so that a snapshot has it too. */
const POSITION = 'data-x-position';

/** A new row goes last, unless the page has put it in front of the rows on show. */
function positionOfRow(row: Element): number {
  if (row.hasAttribute(POSITION)) return Number(row.getAttribute(POSITION));
  const firstKnown = row.parentElement!.querySelector(`:scope > [${POSITION}]`);
  return firstKnown && row.compareDocumentPosition(firstKnown) & Node.DOCUMENT_POSITION_FOLLOWING
    ? -1
    : Infinity;
}

/** Sorts rows into the server's order, and notes that on each. */
export function putInServersOrder(rows: Element[]): void {
  const places = new Map(rows.map((row) => [row, positionOfRow(row)]));
  rows.sort((a, b) => places.get(a)! - places.get(b)! || 0);
  rows.forEach((row, at) => setAttribute(row, POSITION, at));
}
