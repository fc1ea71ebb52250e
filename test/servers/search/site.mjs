// What the stand-ins share: finding, marking and counting in the made-up site.
import { PAGES } from '../../search/providers/pages.js';

export { PAGES };

const wordsOf = (text) => text.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? [];

/** Whether the words of `text` follow one another in one of the page's fields. */
export function has(page, text, { isPrefix = false, fields = ['title', 'description'] } = {}) {
  const wanted = ` ${wordsOf(text).join(' ')}${isPrefix ? '' : ' '}`;
  return fields.some((field) => ` ${wordsOf(page[field.toLowerCase()] ?? '').join(' ')} `.includes(wanted));
}

export function escapeHtml(text) {
  return text.replace(
    /[&<>"'’]/g,
    (sign) => ({ '&': '&amp;', '<': '&lt;' })[sign] ?? `&#${sign.charCodeAt()};`,
  );
}

/** Brackets the words of `text` that occur in `query`. */
export function mark(text, query, before, after, escape = String) {
  const wanted = wordsOf(query);
  return text
    .split(/([\p{L}\p{N}]+)/u)
    .map((part) => (wanted.includes(part.toLowerCase()) ? before + part + after : escape(part)))
    .join('');
}

export function countKinds(pages) {
  const counts = new Map();
  for (const { kind } of pages) counts.set(kind, (counts.get(kind) ?? 0) + 1);
  return [...counts];
}

export function corrected(query) {
  return query.includes('baloon') ? query.replaceAll('baloon', 'balloon') : undefined;
}

/** Searches as a web engine does. Several `site:` are alternatives, and match loosely, as in real ones. */
export function webSearch(query) {
  const clauses = query.match(/(?:[^\s"]|"[^"]*")+(?: OR (?:[^\s"]|"[^"]*")+)*/g) ?? [];
  const matches = (page, term) => {
    if (term.startsWith('-')) return !matches(page, term.slice(1));
    return term.startsWith('site:') ? page.url.includes(term.slice(5)) : has(page, term);
  };
  const isSite = (clause) => clause.startsWith('site:');
  const sites = clauses.filter(isSite).join(' OR ');
  const required = [...clauses.filter((clause) => !isSite(clause)), ...(sites ? [sites] : [])];
  return PAGES.filter((page) =>
    required.every((clause) => clause.split(' OR ').some((term) => matches(page, term))),
  );
}
