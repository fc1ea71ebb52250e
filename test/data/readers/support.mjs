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
