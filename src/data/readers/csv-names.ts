import type { TypeDescriptor } from '../../descriptors/types.js';
import type { Row } from './csv-rows.js';

/** A name for every column: a blank one is `column3`, and a repeated one `name_2`. */
export function nameColumns(header: Row): string[] {
  const given = header.map((cell) => cell.replace(/\s+/g, ' ').trim());
  const taken = new Set(given);
  const lastCopy = new Map<string, number>();
  return given.map((cell, at) => {
    const base = cell || `column${at + 1}`;
    let copy = lastCopy.get(base) ?? 1;
    let name = base;
    if (!cell || lastCopy.has(base)) while (taken.has(name)) name = `${base}_${++copy}`;
    if (cell) lastCopy.set(base, copy);
    taken.add(name);
    return name;
  });
}

/** The header of a file that has none: the declared fields in order, unless they go by `column2` themselves. */
export function declaredHeader(width: number, declared?: TypeDescriptor): Row {
  const names = declared?.properties.map(({ name }) => name) ?? [];
  const isByNumber = names.some((name) => /^column\d+$/i.test(name));
  return Array.from({ length: width }, (_, at) => (!isByNumber && names[at]) || `column${at + 1}`);
}

/** One header from two rows. Below a merged cell the lower name stands alone, unless other groups share it. */
export function joinHeaders(upper: Row, lower: Row): Row {
  const uses = new Map<string, number>();
  for (const name of lower) uses.set(name, (uses.get(name) ?? 0) + 1);
  let group = '';
  return upper.map((cell, at) => {
    group = cell || group;
    const name = lower[at];
    if (!name) return cell;
    const isMerged = !cell || upper[at + 1] === '';
    return isMerged && uses.get(name) === 1 ? name : `${group} ${name}`;
  });
}
