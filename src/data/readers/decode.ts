import { DataboundError } from '../../core/errors.js';
import { findUnlikelyWord, isOtherScript } from './code-page.js';
import { excerpt, lineAt } from './position.js';
import type { ReaderContext, ReadOptions } from './types.js';

/** How files that are not text begin, read as Latin-1. */
const BINARY_FORMATS: [start: string, description: string][] = [
  ['PK\x03\x04', 'a workbook or a ZIP archive. Save the sheet as CSV'],
  ['\xd0\xcf\x11\xe0', 'an Excel workbook. Save the sheet as CSV'],
  ['\x1f\x8b', 'compressed. Unpack it, or serve it with Content-Encoding: gzip'],
  ['%PDF-', 'a PDF document. Export the data as CSV or JSON'],
];

/** Windows-1252 from 0x80 on. Some versions of Node decode that range as Latin-1. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

/** The encoding that a byte-order mark names, or that the zero bytes around ASCII letters give away. */
function markedEncoding(head: string): string | undefined {
  if (head.startsWith('\xef\xbb\xbf')) return 'utf-8';
  if (head.startsWith('\xff\xfe\0\0')) return 'utf-32le';
  if (head.startsWith('\0\0\xfe\xff')) return 'utf-32be';
  if (head.startsWith('\xff\xfe')) return 'utf-16le';
  if (head.startsWith('\xfe\xff')) return 'utf-16be';
  const zeros = [...head].flatMap((byte, at) => (byte === '\0' ? at % 2 : []));
  if (zeros.length < 2 || zeros.length < head.length / 16) return undefined;
  const odd = zeros.filter(Boolean).length / zeros.length;
  return odd > 0.9 ? 'utf-16le' : odd < 0.1 ? 'utf-16be' : undefined;
}

function decodeUtf32(bytes: Uint8Array, isLittleEndian: boolean): string {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  let text = '';
  for (let at = 0; at < bytes.length; at += 4)
    text += String.fromCodePoint(view.getUint32(at, isLittleEndian));
  return text;
}

/** The text, or `undefined` if the encoding is unknown or the bytes do not fit it. */
function decodeAs(bytes: Uint8Array, label: string): string | undefined {
  try {
    if (label.startsWith('utf-32')) return decodeUtf32(bytes, label === 'utf-32le');
    const decoder = new TextDecoder(label, { fatal: true });
    const text = decoder.decode(bytes);
    return decoder.encoding === 'windows-1252'
      ? text.replace(/[\x80-\x9f]/g, (character) => WINDOWS_1252[character.charCodeAt(0) - 0x80]!)
      : text;
  } catch {
    return undefined;
  }
}

const countOf = (text: string, pattern: RegExp): number => text.length - text.replace(pattern, '').length;

/** Says how many places of a text could not be decoded, and where the first is. */
function describeDamage(text: string): string {
  const count = countOf(text, /\ufffd/g);
  const line = lineAt(text, text.indexOf('\ufffd'));
  return count > 1
    ? `${count} damaged characters, the first on line ${line}`
    : `one damaged byte on line ${line}`;
}

function damagedUtf8(text: string, origin: string): DataboundError {
  return new DataboundError(
    'bad-encoding',
    `${origin} is UTF-8 with ${describeDamage(text)}. Mend the file, or set encoding="utf-8" to read it with \ufffd there.`,
  );
}

/** Decodes by the `encoding` attribute. What does not fit is replaced, and reported. */
function decodeAsTold(bytes: Uint8Array, label: string, { origin, warn }: ReaderContext): string {
  const whole = decodeAs(bytes, label);
  if (whole !== undefined) return whole;
  let text: string;
  try {
    text = new TextDecoder(label).decode(bytes);
  } catch (cause) {
    throw new DataboundError(
      'bad-encoding',
      `encoding="${label}" is not known. Use a name such as utf-8, windows-1250, shift_jis or macintosh.`,
      { cause },
    );
  }
  warn?.(
    'bad-encoding',
    `${origin}, read as ${label}, has ${describeDamage(text)}. Check encoding="${label}", or mend the file.`,
  );
  return text;
}

/** The last resort, for text that is not UTF-8 and that nothing declares. */
function decodeAsWestern(bytes: Uint8Array, { origin, warn }: ReaderContext): string {
  const damaged = new TextDecoder().decode(bytes);
  const text = decodeAs(bytes, 'windows-1252')!;
  const [sound, broken] = [countOf(damaged, /[\x80-\ufffc]/g), countOf(damaged, /\ufffd/g)];
  // Two-byte code pages form a valid UTF-8 character here and there, by chance.
  if (sound >= broken * (isOtherScript(text) ? 4 : 1)) throw damagedUtf8(damaged, origin);
  if (isOtherScript(text)) {
    throw new DataboundError(
      'bad-encoding',
      `${origin} has bytes on line ${lineAt(damaged, damaged.indexOf('\ufffd'))} that are not UTF-8, and it is not Windows-1252 either. Save it as UTF-8, or name its code page, as in encoding="windows-1251", "shift_jis", "gbk" or "euc-kr".`,
    );
  }
  const word = findUnlikelyWord(text);
  if (word) {
    warn?.(
      'bad-encoding',
      `${origin} is not UTF-8, so it was read as Windows-1252, which gives ${excerpt(word)} on line ${lineAt(text, text.indexOf(word))}. Name its code page, as in encoding="windows-1250", "macintosh" or "windows-1252", or save it as UTF-8.`,
    );
  }
  return text;
}

function decodeUnmarked(bytes: Uint8Array, labels: (string | undefined)[], context: ReaderContext): string {
  // Text in another encoding is hardly ever valid UTF-8, whereas labels are often wrong.
  const utf8 = decodeAs(bytes, 'utf-8');
  if (utf8 !== undefined) return utf8;
  for (const label of labels) {
    const text = label && !/^utf/i.test(label) ? decodeAs(bytes, label) : undefined;
    if (text !== undefined) return text;
  }
  return decodeAsWestern(bytes, context);
}

function decodeMarked(bytes: Uint8Array, label: string, origin: string): string {
  const text = decodeAs(bytes, label);
  if (text !== undefined) return text;
  if (label === 'utf-8') throw damagedUtf8(new TextDecoder().decode(bytes), origin);
  throw new DataboundError(
    'bad-encoding',
    `${origin} is marked as ${label.toUpperCase()}, but has bytes that are not. Save it again as UTF-8.`,
  );
}

/** Turns a file's bytes into text, by what marks or declares its encoding, else as UTF-8 or Windows-1252. */
export function decode(
  bytes: Uint8Array,
  { contentType, encoding }: Pick<ReadOptions, 'contentType' | 'encoding'>,
  context: ReaderContext,
): string {
  const { origin } = context;
  const head = String.fromCharCode(...bytes.subarray(0, 256));
  const binary = BINARY_FORMATS.find(([start]) => head.startsWith(start));
  if (binary) throw new DataboundError('not-text', `${origin} is ${binary[1]}.`);

  const marked = markedEncoding(head);
  const told = encoding?.trim().toLowerCase();
  if (told && (!marked || marked === told)) return decodeAsTold(bytes, told, context);
  if (marked) return decodeMarked(bytes, marked, origin);
  if ([...head].some((byte) => byte > '\0' && byte < '\b'))
    throw new DataboundError('not-text', `${origin} is not a text file. Export the data as CSV or JSON.`);
  const labels = [
    /^\s*<\?xml[^>]*encoding\s*=\s*["']([^"']+)/.exec(head)?.[1],
    /charset="?([\w-]+)/i.exec(contentType ?? '')?.[1],
  ];
  return decodeUnmarked(bytes, labels, context);
}
