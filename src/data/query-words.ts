/** One part of what a visitor typed into a list's search box. */
export interface QueryWord {
  /** A word, or a phrase without its quotes. It is never empty. */
  text: string;
  /** The one field to look in, as the visitor spelled it. */
  field?: string;
  /** Records that have the text are left out. */
  isExcluded: boolean;
}

/** A minus, a name and a colon, and then a phrase or a word. Phones type curly quotes. */
const PART = /(-(?=[^\s-]))?(?:([^\s:"“”„]+):(?=\S))?(?:["“”„]([^"“”„]*)["“”„]?|(\S+))/g;

/** What follows a word in pasted text, as in `Reims, France`. */
const PAUSE = /(?<=[^,;])[,;]$/;

/**
 * Splits a query into its words: `tea "gift box" -green origin:kenya`. Any text is a query. A quote
 * may be left open, and a colon after anything but a field's name is part of the word, as in `10:30`.
 */
export function parseWords(query: string, isField: (name: string) => boolean): QueryWord[] {
  const words: QueryWord[] = [];
  for (const [, minus, name, phrase, word] of query.matchAll(PART)) {
    const text = phrase?.replace(/\s+/g, ' ').trim() ?? word!.replace(PAUSE, '');
    const isExcluded = Boolean(minus);
    if (name && !isField(name)) words.push({ text: `${name}:${text}`, isExcluded });
    else if (text) words.push({ text, ...(name && { field: name }), isExcluded });
  }
  return words;
}
