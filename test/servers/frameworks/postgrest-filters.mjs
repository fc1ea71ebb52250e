// PostgREST's filters, as its documentation gives their grammar. What it would refuse is refused.
import { Refusal } from './stand-in.mjs';

export const COLUMNS = {
  id: 'integer',
  name: 'text',
  origin: 'text',
  price: 'smallint',
  added: 'date',
  version: 'integer',
};
const LARGEST = { integer: 2 ** 31 - 1, smallint: 2 ** 15 - 1 };

export const refusal = (status, code, message, headers) =>
  new Refusal(status, { code, message, details: null, hint: null }, headers);

const syntaxError = (text) => refusal(400, 'PGRST100', `failed to parse filter (${text})`);

const unquoted = (text) =>
  /^"(?:[^"\\]|\\.)*"$/s.test(text) ? text.slice(1, -1).replace(/\\(.)/gs, '$1') : text;

export function columnNamed(text) {
  const name = unquoted(text);
  if (!Object.hasOwn(COLUMNS, name)) throw refusal(400, '42703', `column teas.${name} does not exist`);
  return name;
}

/** The entries of `(a,"b,c",d.in.(e,f))`. */
function entriesOf(text) {
  const entry = /(?:"(?:[^"\\]|\\.)*"|\((?:"(?:[^"\\]|\\.)*"|[^()"])*\)|[^,()"])+/gs;
  const entries = text.slice(1, -1).match(entry) ?? [];
  if (`(${entries.join()})` !== text) throw syntaxError(text);
  return entries;
}

function cast(column, text) {
  const type = COLUMNS[column];
  const isValid =
    { text: true, date: /^\d{4}-\d\d-\d\d$/.test(text) }[type] ??
    (/^-?\d+$/.test(text) && Math.abs(text) <= LARGEST[type]);
  if (!isValid) throw refusal(400, '22P02', `invalid input for type ${type}: "${text}"`);
  return type in LARGEST ? Number(text) : text;
}

function likePattern(text) {
  const literal = (character) => `\\u{${character.codePointAt(0).toString(16)}}`;
  const translate = (part, escaped) =>
    escaped ? literal(escaped) : ({ '%': '.*', _: '.' }[part] ?? literal(part));
  return new RegExp(`^${text.replaceAll('*', '%').replace(/\\(.)|./gsu, translate)}$`, 'isu');
}

function valueTest(column, operator, text) {
  if (operator === 'in') {
    const values = entriesOf(text).map((entry) => cast(column, unquoted(entry)));
    return (value) => values.includes(value);
  }
  if (operator === 'ilike' || operator === 'imatch') {
    if (COLUMNS[column] !== 'text')
      throw refusal(404, '42883', `operator does not exist for ${COLUMNS[column]}`);
    const pattern = operator === 'ilike' ? likePattern(text) : new RegExp(text, 'i');
    return (value) => pattern.test(value);
  }
  const bound = cast(column, text);
  const test = {
    eq: (value) => value === bound,
    gte: (value) => value >= bound,
    lte: (value) => value <= bound,
  }[operator];
  if (!test) throw syntaxError(`${operator}.${text}`);
  return test;
}

/** @param isInBrackets Only there are quotes syntax. */
function columnTest(name, filter, isInBrackets) {
  const column = columnNamed(name);
  const [, not, operator, text] = /^(not\.)?(\w+)\.(.*)$/s.exec(filter) ?? [];
  if (!operator) throw syntaxError(filter);
  if (operator === 'is' && text === 'null') return (row) => (row[column] === null) !== Boolean(not);
  const test = valueTest(column, operator, isInBrackets ? unquoted(text) : text);
  // In SQL, a null meets neither a test nor its opposite.
  return (row) => row[column] !== null && test(row[column]) !== Boolean(not);
}

/** The test for one parameter of a request. */
export function filterOf(name, filter) {
  if (name !== 'or') return columnTest(name, filter, false);
  const tests = entriesOf(filter).map((entry) => columnTest(...entry.split(/\.(.*)/s, 2), true));
  if (!tests.length) throw syntaxError(filter);
  return (row) => tests.some((test) => test(row));
}
