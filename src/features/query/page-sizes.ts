/** The sizes in `page-sizes`, from the smallest up. What is not a whole number is left out. */
export function parsePageSizes(sizes: string | null | undefined): number[] {
  const numbers = `${sizes ?? ''}`.split(/[\s,]+/).map(Number);
  return [...new Set(numbers)].filter((size) => Number.isInteger(size) && size > 0).sort((a, b) => a - b);
}
