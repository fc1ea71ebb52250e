import type { SectionText } from './page-texts.js';

/** In a text fragment a dash marks what stands before or after the text. */
function encodeText(text: string): string {
  return encodeURIComponent(text.toWellFormed()).replaceAll('-', '%2D');
}

/** More would likely run into the next paragraph, which a text fragment cannot do. */
const MOST_WORDS_AFTER = 6;

/** The words after a section's title. The next section has them if this one is only a title. */
function wordsAfter(texts: readonly SectionText[], section: number): string[] {
  const { text, titleLength } = texts[section]!;
  return (text.slice(titleLength).trim() || (texts[section + 1]?.text ?? '')).split(' ', MOST_WORDS_AFTER);
}

/** As few of those words as tell a section from the earlier ones with its title. */
function suffixOf(texts: readonly SectionText[], section: number): string {
  const words = wordsAfter(texts, section);
  let count = 1;
  for (let at = 0; at < section; at++) {
    if (!texts[at]!.titleLength || texts[at]!.title !== texts[section]!.title) continue;
    const others = wordsAfter(texts, at);
    count = Math.max(count, words.findIndex((word, place) => word !== others[place]) + 1);
  }
  return words.slice(0, count).join(' ');
}

/**
 * The end of the address that leads to a section. One with no id of its own is found by its title and
 * the words after it, as a text fragment. Where that fails, the browser goes to the nearest anchor above.
 */
export function hashOf(texts: readonly SectionText[], section: number): string {
  const { anchor, title } = texts[section]!;
  const hash = `#${encodeURI(anchor.toWellFormed())}`;
  const start = texts.findLastIndex(
    (other, at) => at <= section && other.titleLength && other.title === title,
  );
  if (start < 0 || start === texts.findIndex((other) => other.anchor === anchor)) return hash;
  const { text, titleLength } = texts[start]!;
  const suffix = suffixOf(texts, start);
  return `${hash}:~:text=${encodeText(text.slice(0, titleLength))}${suffix && `,-${encodeText(suffix)}`}`;
}
