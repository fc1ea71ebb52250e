import type { HttpReply } from '../../data/http.js';

const CHARSET = /charset\s*=\s*["']?([\w-]+)/i;
const DECLARATION = /<meta\s[^>]*charset\s*=\s*["']?([\w-]+)|^<\?xml\s[^>]*encoding\s*=\s*["']([\w-]+)/i;

/** The standard asks for a declaration in the first kilobyte, but browsers heed one anywhere in the head. */
const HEAD_BYTES = 16_384;
/** Enough to come upon a letter with an accent in a language that has them. */
const SAMPLE_BYTES = 262_144;

function markedEncoding([first, second]: Uint8Array): string | undefined {
  if (first === 0xef && second === 0xbb) return 'utf-8';
  if (first === 0xff && second === 0xfe) return 'utf-16le';
  return first === 0xfe && second === 0xff ? 'utf-16be' : undefined;
}

function declaredEncoding(bytes: Uint8Array): string | undefined {
  const [, inMeta, inXml] = DECLARATION.exec(new TextDecoder().decode(bytes.subarray(0, HEAD_BYTES))) ?? [];
  // A declaration that can be read as ASCII cannot truly be in UTF-16.
  return (inMeta ?? inXml)?.replace(/^utf-16.*/i, 'utf-8');
}

function likelyEncoding(bytes: Uint8Array): string {
  try {
    new TextDecoder('utf-8', { fatal: true }).decode(bytes.subarray(0, SAMPLE_BYTES), { stream: true });
    return 'utf-8';
  } catch {
    return 'windows-1252';
  }
}

/** As a browser would choose: by the byte order mark, else as the server says, else as the page says. */
export function decoderFor({ bytes, headers }: HttpReply): TextDecoder {
  const inHeader = CHARSET.exec(headers.get('content-type') ?? '')?.[1];
  try {
    return new TextDecoder(
      markedEncoding(bytes) ?? inHeader ?? declaredEncoding(bytes) ?? likelyEncoding(bytes),
    );
  } catch {
    return new TextDecoder(likelyEncoding(bytes));
  }
}
