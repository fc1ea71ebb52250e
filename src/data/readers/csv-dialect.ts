// Chooses the separator and the quoting that make the most consistent table of a file's first rows.
import { formOf, isValue } from './csv-cells.js';
import {
  isMostly,
  NO_SEPARATOR,
  previewRows,
  reachOf,
  SAMPLE_LENGTH,
  SPACES,
  startsWithHash,
  type Dialect,
  type Quoting,
  type Row,
} from './csv-rows.js';
import { findTop } from './csv-top.js';

/** In the order in which they win a tie. Text has commas in it far more often than tabs or semicolons. */
export const SEPARATORS = ['\t', ';', ',', '|'];

/** Separators that count only if they part every line alike, into three cells or more. Then they win a tie. */
export const RARE_SEPARATORS = ['::', '^', '~', '¦', '\x1f'];

/** What a wrong reading leaves in a cell: a separator that is not part of a sentence or a number, or a lone quote. */
const LEFTOVER = /[\t|]|::|;(?! )|(?<!\d),(?! )|,(?![\d ])|^["'][^"']*$|^[^"']*["']$/g;

/** Comments before the table, all but the last, which may be its header. */
const LEADING_COMMENTS = /^(?:\s*#.*[\r\n](?=\s*#))*/;

/** An apostrophe that is not inside a word, and may so open a cell. */
const QUOTE_AFTER_NO_LETTER = /(?<!\w)'/;

/** Groups of digits as in a phone number, a range, or a date that names its month. */
const ONE_SPACED_VALUE = /^(\+?\d+( \d{2,4})+(,\d+)?|\S+ (to|-) \S+|(\p{L}+ \d\d?,?|\d\d? \p{L}+) \d{4})$/u;

/** Below a title, this share of the rows must fit for them to be a table. */
const LEAST_REGULARITY = 0.75;

/** 1 for a row with nothing left over, and less for each thing that is. */
const cleannessOf = (row: Row): number => 1 / (1 + row.flatMap((cell) => cell.match(LEFTOVER) ?? []).length);

/** The share of rows that have the commonest number of cells. Any other row that is split at all counts half. */
export function regularityOf(rows: readonly Row[]): number {
  const counts = new Map<number, number>();
  const split = rows.filter(({ length }) => length > 1);
  for (const { length } of split) counts.set(length, (counts.get(length) ?? 0) + 1);
  return (Math.max(0, ...counts.values()) + split.length) / 2 / rows.length;
}

/** Whether the lines below a lone name are its values: `Doe, Jane` below `name`, or `1,5` below `price`. */
function isOneColumn(table: readonly Row[], text: string, separator: string): boolean {
  const [first] = table as [Row];
  const isProse = separator === ',' && !/,\S/.test(text.slice(0, 4096));
  if (!isValue(first[0])) return isProse && first.length === 2;
  const isNumbers =
    separator === ',' && table.every((row) => /^-?\d{1,3}(,\d{3})*(\.\d+)?$/.test(row.join()));
  return (
    isProse || isNumbers || first.length === 2 || !isMostly(table, ({ length }) => length === first.length)
  );
}

/** Whether the rows hold a table of several columns at all. */
function holdsTable(rows: readonly Row[], text: string, separator: string): boolean {
  const top = findTop(rows);
  if (top < 0 || rows[top]!.length < 2) return false;
  const above = rows.slice(0, top).filter(reachOf);
  if (above.every(({ length }) => length > 1)) return true;
  const table = rows.slice(top).filter((row) => reachOf(row) && (row.length > 1 || !startsWithHash(row)));
  const isBelowComment = above.at(-1)![0]!.startsWith('# ');
  const mayBeName = !isBelowComment && (above.length === 1 || reachOf(rows[top - 1]!) > 0);
  if (table.length < 2 || (mayBeName && isOneColumn(table, text, separator))) return false;
  // Notes below the table do not count against it.
  const end = rows.findIndex((row, at) => at > top && reachOf(row) < 2);
  const block = rows.slice(top, end < 0 ? undefined : end);
  const isBlock =
    block.length > 1 && (!reachOf(rows[end] ?? []) || (above.length > 1 && block.at(-1)!.some(isValue)));
  return regularityOf(table) >= LEAST_REGULARITY || (isBlock && regularityOf(block) === 1);
}

/** How consistent a table the rows make: by their widths, and by how little is left over in their cells. */
function consistencyOf(rows: readonly Row[]): number {
  const filled = rows.filter((row) => reachOf(row) || row.length > 1);
  const regularity = regularityOf(filled);
  const cleanness = filled.reduce((sum, row) => sum + cleannessOf(row), 0) / filled.length;
  // A clean first row that every other row follows is a header, whatever the cells below it hold.
  const isPerfect = regularity === 1 && cleannessOf(filled[0]!) === 1;
  return (regularity * (1 + cleanness)) / 2 + Number(isPerfect);
}

/** Single quotes are ordinary in text. They count as quoting if they hold a separator, or all names or texts have them. */
function mayHaveSingleQuotes(text: string, separator: string): boolean {
  if (!QUOTE_AFTER_NO_LETTER.test(text.slice(0, SAMPLE_LENGTH))) return false;
  const [plain, unquoted] = (['doubled', 'single'] as const).map((quoting) =>
    previewRows(text, { separator, quoting }).filter(reachOf),
  ) as [Row[], Row[]];
  // An apostrophe that opens one line's cell and one that ends another's are no pair.
  const gain = regularityOf(unquoted) - regularityOf(plain);
  const holdsSeparators = unquoted.flat().length < plain.flat().length;
  if (holdsSeparators && (gain > 0 || (gain === 0 && unquoted.length === plain.length))) return true;
  const isAllQuoted = (cells: readonly string[]): boolean => {
    const texts = cells.filter((cell) => formOf(cell) === 'text');
    return texts.length > 0 && texts.every((cell) => /^'[^]*'$/.test(cell));
  };
  const [first = [], ...body] = plain.slice(Math.max(findTop(plain), 0));
  return isAllQuoted(first) || isAllQuoted(body.flat());
}

function dialectsOf(text: string, separator: string): Dialect[] {
  const unusual: Quoting[] = text.slice(0, SAMPLE_LENGTH).includes('\\"') ? ['backslash'] : [];
  const quotings: Quoting[] = mayHaveSingleQuotes(text, separator) ? ['single'] : ['doubled', ...unusual];
  return quotings.map((quoting) => ({ separator, quoting }));
}

/** Lines that spaces split into as many parts each, for the most part. */
function splitAtSpaces(text: string): Row[] {
  const rows = previewRows(text, { separator: SPACES, quoting: 'doubled' });
  return rows.filter((row) => reachOf(row) && !startsWithHash(row));
}

/** A number that a comma follows is part of a list, which spaces do not make a table of. */
export const countNumbers = (row: Row): number =>
  row.filter((cell) => formOf(cell) === 'number' && !cell.endsWith(',')).length;

/** Names and dates have spaces in them too, so it takes numbers to show that spaces part the columns. */
function isSpacedTable(text: string): boolean {
  const rows = splitAtSpaces(text);
  const isFigures = (row: Row): boolean => countNumbers(row) > 1 && !ONE_SPACED_VALUE.test(row.join(' '));
  return rows.length > 2 && regularityOf(rows) === 1 && isMostly(rows.slice(1), isFigures);
}

function partsEveryLine(text: string, separator: string): boolean {
  const rows = previewRows(text, { separator, quoting: 'doubled' }).filter(reachOf);
  return rows.length > 1 && rows[0]!.length > 2 && regularityOf(rows) === 1;
}

function candidatesIn(text: string): string[] {
  // What stands only inside brackets, as in `rgb(0, 0, 0)`, parts no cells.
  const start = text.slice(0, SAMPLE_LENGTH).replace(/\([^()\r\n]*\)/g, '');
  return [...RARE_SEPARATORS, ...SEPARATORS]
    .filter((separator) => start.includes(separator))
    .filter((separator) => SEPARATORS.includes(separator) || partsEveryLine(text, separator));
}

/** For a text that makes no consistent table: what stands between two quoted cells, or between numbers. */
function lastResort(text: string): string {
  const junction = /^"[^"\r\n]*"([\t;,|])"/m.exec(text.slice(0, SAMPLE_LENGTH));
  return junction?.[1] ?? (isSpacedTable(text) ? SPACES : NO_SEPARATOR);
}

function mostConsistent(text: string, separators: readonly string[]): Dialect | undefined {
  const tables = separators
    .flatMap((separator) => dialectsOf(text, separator))
    .map((dialect) => ({ dialect, rows: previewRows(text, dialect) }))
    .filter(({ dialect, rows }) => holdsTable(rows, text, dialect.separator));
  if (tables.length < 2) return tables[0]?.dialect;
  const scores = tables.map(({ rows }) => consistencyOf(rows));
  return tables[scores.indexOf(Math.max(...scores))]!.dialect;
}

/** @param given The separator, if the page or the file names it. */
export function detectDialect(content: string, given?: string): Dialect {
  const text = content.replace(LEADING_COMMENTS, '');
  const best = mostConsistent(text, given ? [given] : candidatesIn(text));
  const separator = best?.separator ?? given ?? lastResort(text);
  const isSingle = best
    ? best.quoting === 'single'
    : separator === SPACES && mayHaveSingleQuotes(text, SPACES);
  // Backslashes are tried again on the whole file, and only if doubled quotes fail there.
  return { separator, quoting: isSingle ? 'single' : 'doubled' };
}
