// An error's own words are English, and are written for the page's author. These are the failures
// that a visitor can meet on a page with no mistake in it.

/** What a language says in place of those words. */
export type Reasons = Record<
  'offline' | 'timeout' | 'refused' | 'unexpected' | 'gone' | 'unsure' | 'noExclusion' | 'oneText',
  string
>;

/** The reasons, and the two messages that serve as reasons too. */
type Sentences = Reasons & { conflict: string; searchTooLong: string };

/** Some codes have other reasons too, which may be translated already. `words` tells them apart. */
const FAILURES: [code: string, sentence: keyof Sentences, words?: RegExp][] = [
  ['network-error', 'offline'],
  // Our words for code that did not load, and each browser's.
  ['load-failed', 'offline', /script did not load|dynamically imported module|module script failed/],
  ['timeout', 'timeout'],
  ['http-error', 'refused', / was (?:answered with (?<status>\d+)|refused)/],
  ['service-error', 'refused'],
  ['bad-json', 'unexpected'],
  ['bad-reply', 'unexpected'],
  ['html-instead-of-data', 'unexpected'],
  ['redirected-write', 'unexpected'],
  ['unknown-key', 'gone'],
  ['conflict', 'conflict', /^Someone else has changed the record|^The record was changed by/],
  ['query-too-long', 'searchTooLong'],
  ['unsupported-query', 'noExclusion', /cannot leave out words/],
  ['unsupported-query', 'oneText', /one text for each field/],
];

const SERVERS_WORDS = / The (?:server|service) said: (.*)/s;
const UNKNOWN_OUTCOME = 'It is not known whether the server made the change';

/** Any other reason stays: it is the page's or the server's own, or tells the author of a mistake. */
export function translateReason(sentences: Sentences, code: unknown, reason: string): string {
  const failure = FAILURES.find(([known, , words]) => known === code && (words?.test(reason) ?? true));
  if (!failure) return reason;
  const [, sentence, words] = failure;
  const status = words?.exec(reason)?.groups?.status;
  const parts = [
    sentences[sentence],
    status && `(HTTP\u00a0${status})`,
    SERVERS_WORDS.exec(reason)?.[1],
    reason.includes(UNKNOWN_OUTCOME) && sentences.unsure,
  ];
  return parts.filter(Boolean).join(' ');
}
