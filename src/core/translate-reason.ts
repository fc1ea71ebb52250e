// An error's own words are English, and are written for the page's author.

/** What a language says in their place, for the failures that a visitor meets on a page with no mistake in it. */
export type Reasons = Record<'offline' | 'timeout' | 'refused' | 'unexpected' | 'gone' | 'unsure', string>;

const KINDS = new Map<unknown, keyof Reasons>([
  ['network-error', 'offline'],
  ['timeout', 'timeout'],
  ['service-error', 'refused'],
  ['bad-json', 'unexpected'],
  ['bad-reply', 'unexpected'],
  ['html-instead-of-data', 'unexpected'],
  ['redirected-write', 'unexpected'],
  ['unknown-key', 'gone'],
]);

/** An `http-error` that lacks this has had its reason replaced by the messages of its fields. */
const REFUSAL = / was (?:answered with (\d+)|refused)/;
const SERVERS_WORDS = / The (?:server|service) said: (.*)/s;
const UNKNOWN_OUTCOME = 'It is not known whether the server made the change';

/** Any other reason stays: it is the page's or the server's own, or tells the author of a mistake. */
export function translateReason(reasons: Reasons, code: unknown, reason: string): string {
  const refusal = code === 'http-error' ? REFUSAL.exec(reason) : null;
  const kind = refusal ? 'refused' : KINDS.get(code);
  if (!kind) return reason;
  const status = refusal?.[1] && `(HTTP ${refusal[1]})`;
  const doubt = reason.includes(UNKNOWN_OUTCOME) && reasons.unsure;
  return [reasons[kind], status, SERVERS_WORDS.exec(reason)?.[1], doubt].filter(Boolean).join(' ');
}
