/** Mixes one number into a checksum, as FNV-1a does. The shift lets high bits reach the low ones. */
function mix(sum: number, value: number): number {
  const product = Math.imul(sum ^ value, 16_777_619);
  return product ^ (product >>> 15);
}

/** Tells changed bytes from the same bytes. It is no defence against someone who tries to fool it. */
export function checksumOf(bytes: Uint8Array): number {
  const { buffer, byteOffset, length } = bytes.byteOffset % 4 ? bytes.slice() : bytes;
  const words = new Int32Array(buffer, byteOffset, length >>> 2);
  let sum = length;
  for (let at = 0; at < words.length; at++) sum = mix(sum, words[at]!);
  for (let at = words.byteLength; at < length; at++) sum = mix(sum, bytes[at]!);
  return sum >>> 0;
}

export function checksumOfText(text: string): number {
  let sum = text.length;
  for (let at = 0; at < text.length; at++) sum = mix(sum, text.charCodeAt(at));
  return sum >>> 0;
}
