// Finds the header and the rows of a table that the page has rendered, or why it cannot be read.
import { restoreCells } from '../cell-order.js';

export interface TableParts {
  headers: HTMLTableCellElement[];
  rows: HTMLTableRowElement[];
  /** A row across the table that said, while it was the only one, that there are none. */
  notes: HTMLTableRowElement[];
}

/** The body that holds the rows of other pages. They stay in the table, so that their inputs stay in their form. */
export const PARKED = 'data-parked';

const NOTE = 'data-x-note';

/** The rows that the grid adds among the page's. */
export const GRIDS_OWN_ROWS = '[data-item-type=group], [data-item-type=detail], [data-spacer][aria-hidden]';

const isHeaderRow = (row: HTMLTableRowElement | undefined): boolean =>
  Boolean(row?.cells.length) && [...row!.cells].every(({ localName }) => localName === 'th');

/** The parts, or the reason for the author. */
export function findParts(table: HTMLTableElement): TableParts | string {
  restoreCells(table);
  const bodies = [...table.tBodies];
  if (bodies.filter((body) => !body.hasAttribute(PARKED)).length > 1)
    return 'it has several <tbody> elements. Give it one, and use group-by for sections';
  const all = bodies.flatMap((body) => [...body.rows]).filter((row) => !row.matches(GRIDS_OWN_ROWS));
  const headerRow = table.tHead ? [...table.tHead.rows].at(-1) : all.slice(0, 1).find(isHeaderRow);
  if (!headerRow) return 'it has no header row. Give it a <thead>';
  const headers = [...headerRow.cells];
  const others = all.filter((row) => row !== headerRow && !row.hasAttribute(NOTE));
  if (others.length === 1 && others[0]!.cells.length === 1 && headers.length > 1)
    others[0]!.setAttribute(NOTE, '');
  const notes = all.filter((row) => row.hasAttribute(NOTE));
  const rows = others.filter((row) => !notes.includes(row));

  for (const row of [headerRow, ...rows]) {
    const place = `row ${row.rowIndex + 1}`;
    const spanning = [...row.cells].find(({ rowSpan, colSpan }) => rowSpan !== 1 || colSpan !== 1);
    if (spanning)
      return `${place} has a cell with ${spanning.rowSpan === 1 ? 'colspan' : 'rowspan'}. Give each column one cell in every row`;
    if (row.cells.length !== headers.length)
      return `${place} has ${row.cells.length} cells under ${headers.length} headers. Give each column one cell in every row`;
  }
  return { headers, rows, notes };
}
