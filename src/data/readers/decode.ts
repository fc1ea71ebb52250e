import { DataboundError } from '../../core/errors.js';
import { lineAt } from './position.js';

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

function decodeUnmarked(bytes: Uint8Array, labels: (string | undefined)[], origin: string): string {
  // Text in another encoding is hardly ever valid UTF-8, whereas labels are often wrong.
  const utf8 = decodeAs(bytes, 'utf-8');
  if (utf8 !== undefined) return utf8;
  for (const label of labels) {
    const text = label && !/^utf/i.test(label) ? decodeAs(bytes, label) : undefined;
    if (text !== undefined) return text;
  }

  const damaged = new TextDecoder().decode(bytes);
  const text = decodeAs(bytes, 'windows-1252')!;
  const count = (within: string, pattern: RegExp): number =>
    within.length - within.replace(pattern, '').length;
  // Western text has an accent here and there. Whole words of them are another script.
  const isOtherScript = count(text, /[\x80-\uffff]{4,}/g) > count(text, /[\x80-\uffff]/g) / 2;
  const isPartlyUtf8 = count(damaged, /[\x80-\ufffc]/g) >= count(damaged, /\ufffd/g);
  if (!isOtherScript && !isPartlyUtf8) return text;
  throw new DataboundError(
    'bad-encoding',
    `${origin} has bytes on line ${lineAt(damaged, damaged.indexOf('\ufffd'))} that are not UTF-8, and it is not Windows-1252 either. Save it as UTF-8, or serve it with its charset in Content-Type.`,
  );
}

/** Turns a file's bytes into text, by what marks or declares its encoding, else as UTF-8 or Windows-1252. */
export function decode(bytes: Uint8Array, contentType: string, origin: string): string {
  const head = String.fromCharCode(...bytes.subarray(0, 256));
  const binary = BINARY_FORMATS.find(([start]) => head.startsWith(start));
  if (binary) throw new DataboundError('not-text', `${origin} is ${binary[1]}.`);

  const marked = markedEncoding(head);
  if (!marked && [...head].some((byte) => byte > '\0' && byte < '\b'))
    throw new DataboundError('not-text', `${origin} is not a text file. Export the data as CSV or JSON.`);
  const labels = [
    /^\s*<\?xml[^>]*encoding\s*=\s*["']([^"']+)/.exec(head),
    /charset="?([\w-]+)/i.exec(contentType),
  ];
  const text = marked
    ? decodeAs(bytes, marked)
    : decodeUnmarked(
        bytes,
        labels.map((match) => match?.[1]),
        origin,
      );
  if (text !== undefined) return text;
  const damaged = marked === 'utf-8' ? new TextDecoder().decode(bytes) : '';
  const place = damaged && ` on line ${lineAt(damaged, damaged.indexOf('\ufffd'))}`;
  throw new DataboundError(
    'bad-encoding',
    `${origin} is marked as ${marked!.toUpperCase()}, but has bytes${place} that are not. Save it again as UTF-8.`,
  );
}
