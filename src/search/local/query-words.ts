import { isUnspaced, UNSPACED } from './words.js';

/** Any other mark parts words as a space does. These hold `e-mail`, `3.14` and `--force` together. */
const SEPARATOR = /[^\p{L}\p{N}\p{M}\p{So}\p{Cf}+#'./:@_-]+|\.{2,}|(?<=[^-])-{2,}/u;

/** The `l'` of `l'école`, and the `'s` of `user's`. */
const CLITIC = /^(?:[cdjlmnst]|qu|un|(?:d|n|s)?[aeu]ll)'(?=\p{L}{2})|(?<=\p{L})'s$/giu;

/** Japanese particles and endings, and the commonest Chinese particles. */
const PARTICLE = /^(?:\p{sc=Hiragana}{1,2}|[的了和])$/u;

const UNSPACED_RUN = `((?:${UNSPACED.source}\\p{M}*)+)`;

export interface QueryWord {
  text: string;
  isParticle?: boolean;
}

/** Chinese, Japanese and Thai are typed without spaces, so the browser's dictionary finds the words. */
function segment(text: string): QueryWord[] {
  return Array.from(new Intl.Segmenter(undefined, { granularity: 'word' }).segment(text), ({ segment }) => ({
    text: segment,
    isParticle: segment !== text && PARTICLE.test(segment),
  }));
}

/** The words in what a visitor typed between two spaces. */
export function queryWords(text: string): QueryWord[] {
  // The usual word needs no Unicode tables, which take some milliseconds to load.
  if (/^\w+(\.\w+)*$/.test(text)) return [{ text }];
  return text
    .split(SEPARATOR)
    .filter(Boolean)
    .flatMap((piece) => {
      if (!isUnspaced(piece)) return { text: piece.replace(CLITIC, '') };
      // The segmenter would take the signs off C++, so it sees only the unspaced runs.
      return piece
        .split(new RegExp(UNSPACED_RUN, 'u'))
        .flatMap((run, at) => (at % 2 ? segment(run) : run ? { text: run } : []));
    });
}
