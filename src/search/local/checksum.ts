/** Mixes one number into a checksum, as FNV-1a does. The shift lets high bits reach the low ones. */
function mix(sum: number, value: number): number {
  const product = Math.imul(sum ^ value, 16_777_619);
  return product ^ (product >>> 15);
}

/** Engines optimise a function that is called often sooner than a loop that runs for long. */
const WORDS_AT_ONCE = 512;

/** Two running sums, as in Fletcher's checksum. A multiplication for each word would take three times as long. */
function sumOf(words: Int32Array, start: number, end: number): number {
  let sum = 0;
  let sumOfSums = 0;
  for (let at = start; at < end; at++) {
    sum = (sum + words[at]!) | 0;
    sumOfSums = (((sumOfSums << 5) | (sumOfSums >>> 27)) + sum) | 0;
  }
  return mix(mix(0, sum), sumOfSums);
}

/** Tells changed bytes from the same bytes. It is no defence against someone who tries to fool it. */
export function checksumOf(bytes: Uint8Array): number {
  const { buffer, byteOffset, length } = bytes.byteOffset % 4 ? bytes.slice() : bytes;
  const words = new Int32Array(buffer, byteOffset, length >>> 2);
  let checksum = length;
  for (let at = 0; at < words.length; at += WORDS_AT_ONCE)
    checksum = mix(checksum, sumOf(words, at, Math.min(at + WORDS_AT_ONCE, words.length)));
  for (let at = words.byteLength; at < length; at++) checksum = mix(checksum, bytes[at]!);
  return checksum >>> 0;
}

export function checksumOfText(text: string): number {
  let sum = text.length;
  for (let at = 0; at < text.length; at++) sum = mix(sum, text.charCodeAt(at));
  return sum >>> 0;
}
