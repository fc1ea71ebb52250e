import type { ItemContainer } from '../../base/item-container.js';
import type { Regions } from '../../binding/outlet.js';
import { setAttribute, setAttributes } from '../../core/dom.js';
import type { Group } from '../../expression/scope.js';
import { elementsOf } from '../../template/ranges.js';

const rowsOf = (item: ItemContainer): Element[] =>
  elementsOf(item).flatMap((element) =>
    element.matches('tbody') ? [...element.children] : element.matches('tr, [role=row]') ? element : [],
  );

/** What is needed to say where a rendered row stands among all of them. */
export interface RowCounts {
  count: number;
  /** False while a server may have more. */
  isExact: boolean;
  /** Each group's number, from 1, when groups have headings. */
  groupNumbers?: ReadonlyMap<Group | undefined, number>;
}

/** Counts every row of a table: those above the list, each record's and each heading, and those below. */
function numberTableRows(
  table: Element,
  rows: readonly ItemContainer[],
  { count, isExact, groupNumbers }: RowCounts,
): void {
  const listed = rows.flatMap(rowsOf);
  const others = [...((table as HTMLTableElement).rows ?? [])].filter(
    (row) => !listed.includes(row) && !row.closest('[data-spacer]'),
  );
  const above = others.filter(
    (row) => row.compareDocumentPosition(listed[0]!) & Node.DOCUMENT_POSITION_FOLLOWING,
  );
  const perRecord = rowsOf(rows.find(({ type }) => type.endsWith('item'))!).length;
  const listedTotal = count * perRecord + (groupNumbers?.size ?? 0);

  others.forEach((row, at) =>
    setAttribute(row, 'aria-rowindex', at + 1 + (at < above.length ? 0 : listedTotal)),
  );
  for (const item of rows) {
    if (item.type === 'separator' || item.type === 'detail') continue;
    const before = above.length + item.index * perRecord + (groupNumbers?.get(item.group) ?? 0);
    rowsOf(item).forEach((row, at) =>
      setAttribute(row, 'aria-rowindex', before + (item.type === 'group' ? 0 : at + 1)),
    );
  }
  setAttribute(table, 'aria-rowcount', isExact ? listedTotal + others.length : -1);
}

/** Tells assistive technology the true number of rows, and the position of each one that is rendered. */
export function announcePositions({ items: { rows, end } }: Regions, counts: RowCounts): void {
  const records = rows.filter(({ type }) => type.endsWith('item'));
  const parent = end.parentElement!;
  const table = parent.closest('table, [role=table], [role=grid]');
  const size = counts.isExact ? counts.count : -1;
  if (table && records[0] && rowsOf(records[0]).length) return numberTableRows(table, rows, counts);
  for (const item of records) {
    const [element] = elementsOf(item);
    if (element?.matches('li, [role=listitem], [role=option], article')) {
      setAttributes(element, {
        'aria-setsize': size,
        'aria-posinset': item.index + 1,
        'aria-colindex': null,
      });
    } else if (table && element?.role === 'gridcell') {
      setAttributes(element, {
        'aria-setsize': null,
        'aria-posinset': null,
        'aria-colindex': item.index + 1,
      });
      setAttribute(table, 'aria-colcount', size);
    }
  }
}

export function forgetPositions(root: Element): void {
  const names = [
    'aria-rowcount',
    'aria-rowindex',
    'aria-colcount',
    'aria-colindex',
    'aria-setsize',
    'aria-posinset',
  ];
  for (const element of [root, ...root.querySelectorAll(names.map((name) => `[${name}]`).join())]) {
    for (const name of names) element.removeAttribute(name);
  }
}
