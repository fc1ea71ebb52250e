// Moves and hides the cells of the page's own table. Where each belongs is kept in the markup, so a snapshot has it.
import { setAttribute, setAttributes } from '../../core/dom.js';
import { LEAD, outerRowsOf } from './lead-cells.js';

/** The column at which a cell began, and how many it spanned. */
const PLACE = 'data-x-place';

interface PlacedCell {
  cell: Element;
  start: number;
  span: number;
}

const spanAttributeOf = (cell: Element): string => (cell.localName === 'col' ? 'span' : 'colspan');

function placedCellsOf(row: Element): PlacedCell[] {
  let next = 0;
  return [...row.querySelectorAll(`:scope > :is(td, th, col):not(.${LEAD})`)].map((cell) => {
    const [start = next, span = Number(cell.getAttribute(spanAttributeOf(cell))) || 1] =
      cell.getAttribute(PLACE)?.split(' ').map(Number) ?? [];
    next += span;
    return { cell, start, span };
  });
}

/** Moves only what is out of place, since a cell that moves loses its focus. */
function putInOrder(row: Element, cells: readonly Element[]): void {
  cells.reduceRight<Element | null>((next, cell) => {
    if (cell.nextElementSibling !== next) row.insertBefore(cell, next);
    return cell;
  }, null);
}

/** @param order The declared positions of the columns to show. A cell that spans some goes where the first of them is. */
export function arrangeCells(row: Element, order: readonly number[]): void {
  const ranked = placedCellsOf(row).map(({ cell, start, span }) => {
    const covered = order.filter((column) => column >= start && column < start + span);
    setAttributes(cell, {
      [PLACE]: `${start} ${span}`,
      [spanAttributeOf(cell)]: covered.length > 1 && covered.length,
      // Hidden and not removed, so that its inputs stay in their form.
      'data-x-hidden': !covered.length,
    });
    return { cell, rank: covered.length ? order.indexOf(covered[0]!) : order.length };
  });
  putInOrder(
    row,
    ranked.sort((a, b) => a.rank - b.rank).map(({ cell }) => cell),
  );
}

/** Gives a table the cells that the page gave it, in their order. */
export function restoreCells(table: HTMLTableElement): void {
  for (const added of table.querySelectorAll(`:scope > * > tr > .${LEAD}, :scope > colgroup > .${LEAD}`))
    added.remove();
  for (const row of new Set([...table.rows, ...outerRowsOf(table)])) {
    if (!row.querySelector(`:scope > [${PLACE}]`)) continue;
    const placed = placedCellsOf(row).sort((a, b) => a.start - b.start);
    for (const { cell, span } of placed) {
      setAttribute(cell, spanAttributeOf(cell), span > 1 && span);
      setAttributes(cell, { [PLACE]: false, 'data-x-hidden': false });
    }
    putInOrder(
      row,
      placed.map(({ cell }) => cell),
    );
  }
}
