export type RepeatDirection = 'vertical' | 'horizontal';

/** How the items of one run are arranged. Rows and columns count from 0. */
export interface Arrangement {
  rows: number;
  columns: number;
  cellOf(index: number): [row: number, column: number];
}

/** ASP.NET's arrangement. Going down, the columns are balanced: only the last row can be short. */
export function arrange(count: number, repeatColumns: number, direction: RepeatDirection): Arrangement {
  const isHorizontal = direction === 'horizontal';
  const columns = repeatColumns > 0 ? Math.trunc(repeatColumns) || 1 : isHorizontal ? count || 1 : 1;
  const rows = Math.ceil(count / columns);
  const longColumns = count - (rows - 1) * columns;
  return {
    rows,
    columns,
    cellOf(index) {
      if (isHorizontal) return [Math.floor(index / columns), index % columns];
      const past = index - longColumns * rows;
      return past < 0
        ? [index % rows, Math.floor(index / rows)]
        : [past % (rows - 1), longColumns + Math.floor(past / (rows - 1))];
    },
  };
}
