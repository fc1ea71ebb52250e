import assert from 'node:assert/strict';
import { readRecords } from '../../../dist/lib/data.js';

export const recordsOf = async (content, options) => (await readRecords(content, options)).records;

/** The values and the description of a column `v` that holds these cells. `field` declares it. */
export async function readColumn(cells, field, delimiter = '\t') {
  const text = ['v', ...cells].map((cell, at) => `"${cell}"${delimiter}r${at}`).join('\n');
  const descriptor = field && { properties: [{ name: 'v', type: field.type, attributes: field }] };
  const read = await readRecords(text, { descriptor });
  const [{ type, attributes }] = read.descriptor.properties;
  return { values: read.records.map(({ v }) => v), type, ambiguity: attributes.ambiguity };
}

export const assertRefused = (content, code, message, options) =>
  assert.rejects(readRecords(content, options), { code, message });

/** Asserts that a file gives these records, and no warning. */
export async function assertRead(content, records, options) {
  const result = await readRecords(content, options);
  assert.deepEqual({ records: result.records, warnings: result.warnings }, { records, warnings: [] });
}

/** Asserts that a file gives just one warning, and returns its records. */
export async function assertWarned(content, code, message, options) {
  const { records, warnings } = await readRecords(content, options);
  assert.deepEqual(
    warnings.map((warning) => warning.code),
    [code],
  );
  assert.match(warnings[0].message, message);
  return records;
}

/** Records from a row of names and rows of values. */
export const table = (names, ...rows) =>
  rows.map((row) => Object.fromEntries(names.map((name, at) => [name, row[at]])));

/** The records of a file with no header. */
export const numbered = (...rows) =>
  table(
    rows[0].map((_, at) => `column${at + 1}`),
    ...rows,
  );
