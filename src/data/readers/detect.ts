import { DataboundError } from '../../core/errors.js';

export type FileType = 'json' | 'jsonl' | 'csv' | 'tsv' | 'xml';

const FILE_TYPES = ['json', 'jsonl', 'csv', 'tsv', 'xml'];
const ALIASES = new Map([
  ['ndjson', 'jsonl'],
  ['jsonlines', 'jsonl'],
  ['tab', 'tsv'],
  ['tab-separated-values', 'tsv'],
]);

const HTML_PAGE = /^(<\?xml[^>]*>\s*)?(<!--((?!-->).)*-->\s*)*<(!doctype html|html)[\s>]/is;
const HTML_FRAGMENT = /^<(head|body|meta|title|script|div|h1|p|pre|br|table)[\s/>]/i;
const XML_START = /^<([?!]|[\p{L}_][^<>]*>\s*(<|$))/u;
/** Stricter than a bracket, with which a column name may begin: `[Order ID],Total`. */
const JSON_START = /^(\{\s*["}]|\[\s*([[{"\]]|(-?\d[\d.]*|true|false|null)\s*(,|\]\s*$))|null\s*$)/;

function knownType(word = ''): FileType | undefined {
  const type = ALIASES.get(word.toLowerCase()) ?? word.toLowerCase();
  return FILE_TYPES.includes(type) ? (type as FileType) : undefined;
}

/** Tells the format by the content. The name and the content type decide only what that leaves open. */
export function detectFileType(
  text: string,
  hints: { name?: string | null; contentType?: string | null; fileType?: string | null },
  origin: string,
): FileType {
  const head = text.slice(0, 4096).trimStart();
  const contentType = hints.contentType ?? '';
  const declared = knownType(hints.fileType ?? '');
  if (hints.fileType && !declared) {
    throw new DataboundError(
      'unknown-file-type',
      `"${hints.fileType}" is not a file type. Use: ${FILE_TYPES.join(', ')}.`,
    );
  }
  if (HTML_PAGE.test(head) || (/^text\/html/i.test(contentType) && HTML_FRAGMENT.test(head))) {
    throw new DataboundError(
      'html-instead-of-data',
      `${origin} is an HTML page, not data. Check the address, and whether it needs a login.`,
    );
  }
  if (declared) return declared;

  const hinted =
    knownType(/\.(\w+)$/.exec(hints.name?.split(/[?#]/)[0] ?? '')?.[1]) ??
    knownType(/[/+](?:x-)?([\w-]+)\s*(?:;|$)/.exec(contentType)?.[1]);
  if (XML_START.test(head)) return 'xml';
  if (JSON_START.test(head)) return hinted === 'jsonl' && /^\{.*\}/.test(head) ? hinted : 'json';
  if (hinted === 'csv' || hinted === 'tsv') return hinted;
  // A broken file is better served by an error from its own reader than by being read as a table.
  if (/^[[{]/.test(head)) return hinted ?? (/^\[[^\]\n]*\][,;\t|]/.test(head) ? 'csv' : 'json');
  if (/^<(?![\d=])/.test(head)) return 'xml';
  const isTable = /^[^\s"/#,;|][^\r\n{[<]*[,;\t|][^\r\n{[<]*[\r\n]+[^\r\n{[<]*[,;\t|]/.test(head);
  return hinted && !isTable ? hinted : 'csv';
}
