// CSV as a spreadsheet in the page's language opens it.
import { decimalMarkOf } from '../../format/typed-numbers.js';

/** Without it, Excel reads UTF-8 as the system's code page. */
const BYTE_ORDER_MARK = '\ufeff';

/** A spreadsheet runs a cell that begins with one of these, also after white space. */
const STARTS_LIKE_FORMULA = /^[\t\r]|^\s*[=+\-@＝＋－＠]/;

/** A number, with a point and every digit. It is told apart from text, which may need guarding. */
export class Amount {
  constructor(readonly digits: string) {}
}

export type Cell = string | Amount;

/** Where the decimal mark is a comma, spreadsheets part cells by semicolons. */
export function csvBlob(rows: Iterable<readonly Cell[]>, culture: string): Blob {
  const mark = decimalMarkOf(culture);
  const separator = mark === ',' ? ';' : ',';
  const write = (cell: Cell): string => {
    if (cell instanceof Amount) return cell.digits.replace('.', mark);
    const text = STARTS_LIKE_FORMULA.test(cell) ? `'${cell}` : cell;
    // Both separators, so that a spreadsheet which expects the other cannot start a cell inside this one.
    return /[",;\t\r\n]|^\s|\s$/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
  };
  const lines = Array.from(rows, (row) => `${row.map(write).join(separator)}\r\n`);
  return new Blob([BYTE_ORDER_MARK + lines.join('')], { type: 'text/csv;charset=utf-8' });
}
