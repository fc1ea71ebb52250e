import { countSlips } from '../search/local/slips.js';

/** In a shorter name, one slip or two make too many other words. */
const LETTERS_FOR_ONE_SLIP = 3;
const LETTERS_FOR_TWO_SLIPS = 6;

/** Capitals and dashes are the commonest mistakes of all, so they count for nothing. */
const lettersOf = (name: string): string => name.toLowerCase().replace(/[-_]/g, '');

/** The name that `typed` is most likely a slip for, if any is near enough. */
export function nearestName(typed: string, names: readonly string[], mostSlips = 2): string | undefined {
  const letters = lettersOf(typed);
  const allowed = [LETTERS_FOR_ONE_SLIP, LETTERS_FOR_TWO_SLIPS].filter(
    (least) => letters.length >= least,
  ).length;
  for (let slips = 0; slips <= Math.min(allowed, mostSlips); slips++) {
    const found = names.find((name) => countSlips(letters, lettersOf(name), slips) <= slips);
    if (found) return found;
  }
  return undefined;
}
