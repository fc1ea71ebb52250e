import { DataboundError } from './errors.js';

/** The value of an attribute that takes one of a few words, in any letter case. The first is the default. */
export function oneOf<Word extends string>(
  attribute: string,
  value: string | null | undefined,
  words: readonly Word[],
): Word {
  const word = (value?.toLowerCase() || words[0]) as Word;
  if (words.includes(word)) return word;
  throw new DataboundError(
    'bad-attribute',
    `${attribute}="${value}" is not known. Use one of: ${words.join(', ')}.`,
  );
}
