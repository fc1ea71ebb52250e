import { PLAIN_LETTERS } from '../../core/plain-letters.js';

/** The accents of Latin, Greek and Cyrillic, the vowel points of Hebrew and Arabic, and the soft hyphen. */
const ACCENTS = /[\u0300-\u036f\u0591-\u05bd\u064b-\u065f]|\xad/g;

/** Those letters, and the signs for which a keyboard has a plain one. */
const PLAIN: Record<string, string> = {
  ...PLAIN_LETTERS,
  ħ: 'h',
  '’': "'",
  '‘': "'",
  '−': '-',
};
const UNPLAIN = new RegExp(`[${Object.keys(PLAIN).join('')}]`, 'g');

/** The form in which texts are compared, whatever their case and accents. */
export function fold(text: string): string {
  if (!/[\u0080-\uffff]/.test(text)) return text.toLowerCase();
  return text
    .normalize('NFKD')
    .toLowerCase()
    .replace(ACCENTS, '')
    .replace(UNPLAIN, (letter) => PLAIN[letter]!);
}
