/**
 * A text as the index holds it: one number for each word, in order. The number has the word's id,
 * and in its two lowest bits the word's `Glue`.
 */
export type Tokens = Uint32Array;

export const GLUE_BITS = 2;
export const GLUE_MASK = 0b11;

/** What stands just before a word. It tells `Wi-Fi` from `wi fi`, and `--force` from `force`. */
export const Glue = { none: 0, joined: 1, dashes: 2, underscores: 3 } as const;
export type Glue = (typeof Glue)[keyof typeof Glue];

export const NO_TOKENS: Tokens = new Uint32Array();

/** The word with id 0, which no query has. No phrase runs across it. */
export const BOUNDARY: Tokens = new Uint32Array(1);

/** A zero-width space may stand between two words or inside a long one, so it counts as a hyphen does. */
const JOINER = /^\p{Cf}*(?:[-‐‑'’./\u200b]|_+|::)\p{Cf}*$/u;
const SPLIT_NUMBER = /^\d[./]\d$/;

/** The glue of the word at `start`, where the word before it ends at `previousEnd`, which is 0 for none. */
export function glueAt(text: string, previousEnd: number, start: number): Glue {
  const before = text[start - 1];
  if (start === previousEnd || before === ' ') return Glue.none;
  if (previousEnd && JOINER.test(text.slice(previousEnd, start)))
    return SPLIT_NUMBER.test(text.slice(previousEnd - 1, start + 1)) ? Glue.none : Glue.joined;
  if (before === '_') return Glue.underscores;
  // Manuals write two flags in one, as `--[no-]verify`.
  const isFlag = before === '-' || text.endsWith('-[', start) || text.endsWith('-]', start);
  return isFlag ? Glue.dashes : Glue.none;
}

export function joinTokens(pieces: readonly Tokens[]): Tokens {
  const whole = new Uint32Array(pieces.reduce((sum, { length }) => sum + length, 0));
  let at = 0;
  for (const piece of pieces) {
    whole.set(piece, at);
    at += piece.length;
  }
  return whole;
}
