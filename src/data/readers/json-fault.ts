import { DataboundError } from '../../core/errors.js';
import { excerpt, lineAt } from './position.js';

const TOKEN =
  // oxlint-disable-next-line no-control-regex -- JSON forbids them inside strings
  /[ \t\r\n]*(?:("[^"\\\0-\x1f]*(?:\\(?:["\\/bfnrt]|u[\da-fA-F]{4})[^"\\\0-\x1f]*)*")|(-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?|true|false|null)|([^]|$))/y;

/** What may come next: a string, another plain value, or one of these marks. */
const VALUE = '"0[{';

/** Where text stops being JSON. Engines word their errors differently, and some give no position. */
export function findJsonFault(text: string): number {
  const closers: string[] = [];
  let allowed = VALUE;
  let isName = false;
  TOKEN.lastIndex = 0;
  for (;;) {
    const [, string, plain, mark = ''] = TOKEN.exec(text)!;
    const kind = string ? '"' : plain ? '0' : mark;
    if (!kind || mark === '"' || !allowed.includes(kind))
      return TOKEN.lastIndex - (string ?? plain ?? mark).length;

    if (kind === '[' || kind === '{') closers.push(kind === '[' ? ']' : '}');
    else if (kind === ']' || kind === '}') closers.pop();
    const closer = closers.at(-1);
    const wasName: boolean = isName && kind === '"';
    isName = kind === '{' || (kind === ',' && closer === '}');
    if (kind === '[' || kind === '{') allowed = (isName ? '"' : VALUE) + closer;
    else if (kind === ',' || kind === ':') allowed = isName ? '"' : VALUE;
    else allowed = wasName ? ':' : closer ? `,${closer}` : '';
  }
}

/** How to mend a fault, by the text that begins at it. */
const MENDS: [start: RegExp, mend: string][] = [
  [/^(\/[/*]|#)/, 'Remove the comment'],
  [/^[-+]?(nan|inf(inity)?|undefined)\b/i, 'JSON has no NaN, Infinity or undefined: write null'],
  [
    /^(true|false|none|null)\b/i,
    'JSON writes true, false and null, in small letters, with commas between values',
  ],
  [/^['‘’“”]/, 'JSON puts text in straight double quotes'],
  [/^[\p{L}_$][\p{L}\d_$]*\s*:/u, 'Put the name in double quotes'],
  [/^((var|let|const|export) |[\w$.]+\s*[(=])/, 'It is a script: keep only the data inside it'],
  [/^"([^"\\]|\\["\\/bfnrtu])*\\[^"\\/bfnrtu]/, 'Write a backslash inside text as \\\\'],
  [/^"[^"]*(\t|$)/, 'Close the text on its line, and write a line break or a tab inside it as \\n or \\t'],
];

function mendFor(before: string, rest: string): string {
  if (/^[\]}]/.test(rest) && before.trimEnd().endsWith(',')) return 'Remove the comma before it';
  if (/^(\.|\+)\d/.test(rest) || (/^\d/.test(rest) && before.endsWith('0')))
    return 'A number in JSON has no plus sign or leading zeros, and has a digit before its point';
  return MENDS.find(([start]) => start.test(rest))?.[1] ?? 'Check the quotes and commas there';
}

/** As much of a line as it takes to tell what is wrong with it. */
const REST_OF_LINE = /[^\r\n]{0,10000}/;

export function syntaxError(text: string, origin: string, cause: unknown, firstLine = 1): DataboundError {
  const at = findJsonFault(text);
  const rest = REST_OF_LINE.exec(text.slice(at))![0];
  const column =
    text
      .slice(0, at)
      .split(/[\r\n]/)
      .at(-1)!.length + 1;
  const place = `line ${firstLine - 1 + lineAt(text, at)}, column ${column}`;
  const fault = !text.trim()
    ? 'it is empty. Write [] for a list with no records'
    : !rest
      ? `it ends too early, at ${place}. Check that it is complete`
      : `${excerpt(rest)} is out of place at ${place}. ${mendFor(text.slice(0, at), rest)}`;
  return new DataboundError('bad-json', `${origin} is not valid JSON: ${fault}.`, { cause });
}
