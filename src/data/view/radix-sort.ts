const DIGITS_PER_NUMBER = 4;
const BASE = 0x10000;

/**
 * The positions of `numbers` in ascending order, with equal ones in the order given. It sorts by
 * their bits, 16 at a time from the least significant, and so makes no comparisons.
 */
export function ascendingOrder(numbers: Float64Array): Uint32Array {
  const digits = new Uint16Array(numbers.buffer);
  let order = new Uint32Array(numbers.length).map((_, at) => at);
  let next = new Uint32Array(numbers.length);
  for (let place = 0; place < DIGITS_PER_NUMBER; place++) {
    // A negative number's bits run backwards, and its sign bit must put it first.
    const signBit = place === DIGITS_PER_NUMBER - 1 ? BASE / 2 : 0;
    const digitOf = (at: number): number =>
      digits[at * DIGITS_PER_NUMBER + place]! ^ (numbers[at]! < 0 ? BASE - 1 : signBit);
    const starts = new Uint32Array(BASE + 1);
    for (let at = 0; at < order.length; at++) starts[digitOf(at) + 1]!++;
    for (let digit = 1; digit < BASE; digit++) starts[digit]! += starts[digit - 1]!;
    for (let at = 0; at < order.length; at++) next[starts[digitOf(order[at]!)]!++] = order[at]!;
    [order, next] = [next, order];
  }
  return order;
}
