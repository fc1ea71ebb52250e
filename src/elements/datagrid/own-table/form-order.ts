/** Whether a server could only tell these rows' inputs apart by their order, as with `name="qty[]"`. */
export function repeatsNames(rows: readonly Element[]): boolean {
  const names = rows.flatMap((row) => [
    ...new Set(Array.from(row.querySelectorAll('[name]'), (control) => control.getAttribute('name'))),
  ]);
  return new Set(names).size < names.length;
}
