import type { SectionText } from './page-texts.js';

/** In a text fragment a dash marks what stands before or after the text. */
function encodeText(text: string): string {
  return encodeURIComponent(text.toWellFormed()).replaceAll('-', '%2D');
}

/**
 * The end of the address that leads to a section. One with no id of its own is found by its title and
 * the word after it, as a text fragment. Where that fails, the browser goes to the nearest anchor above.
 */
export function hashOf(texts: readonly SectionText[], section: number): string {
  const { anchor, title } = texts[section]!;
  const hash = `#${encodeURI(anchor.toWellFormed())}`;
  const start = texts.findLastIndex(
    (other, at) => at <= section && other.titleLength && other.title === title,
  );
  if (start < 0 || start === texts.findIndex((other) => other.anchor === anchor)) return hash;
  const { text, titleLength } = texts[start]!;
  const [nextWord] = (text.slice(titleLength).trim() || (texts[start + 1]?.text ?? '')).split(' ', 1);
  const suffix = nextWord ? `,-${encodeText(nextWord)}` : '';
  return `${hash}:~:text=${encodeText(text.slice(0, titleLength))}${suffix}`;
}
