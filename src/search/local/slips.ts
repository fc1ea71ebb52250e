/**
 * How many slips of typing make one word of another: a letter added, left out, changed, or swapped with
 * its neighbour. It gives up past `most`, which makes it quick enough to try on every word of an index.
 */
export function countSlips(typed: string, word: string, most: number, inTyped = 0, inWord = 0): number {
  const lengthGap = Math.abs(typed.length - inTyped - (word.length - inWord));
  if (lengthGap > most) return Infinity;
  while (inTyped < typed.length && typed.charCodeAt(inTyped) === word.charCodeAt(inWord)) {
    inTyped++;
    inWord++;
  }
  if (inTyped === typed.length || inWord === word.length) return lengthGap;
  if (!most) return Infinity;
  const isSwap = typed[inTyped] === word[inWord + 1] && typed[inTyped + 1] === word[inWord];
  const step = isSwap ? 2 : 1;
  return (
    1 +
    Math.min(
      countSlips(typed, word, most - 1, inTyped + step, inWord + step),
      countSlips(typed, word, most - 1, inTyped + 1, inWord),
      countSlips(typed, word, most - 1, inTyped, inWord + 1),
    )
  );
}

/** There is one way to leave a letter out, swap it or double it, and an alphabet of ways to strike a wrong one. */
const STRAY_LETTER_ODDS = 1 / 25;
/** People seldom get the start of a word wrong. */
const FIRST_LETTER_ODDS = 1 / 5;

/** How likely it is that someone who means a word types this, beside other words as many slips away. */
export function oddsOfTyping(typed: string, word: string): number {
  const unused = [...word];
  let odds = typed[0] === word[0] ? 1 : FIRST_LETTER_ODDS;
  let previous = '';
  for (const letter of typed) {
    const isDoubled = letter === previous && typed.length > word.length;
    if (unused.includes(letter)) unused.splice(unused.indexOf(letter), 1);
    else if (!isDoubled) odds *= STRAY_LETTER_ODDS;
    previous = letter;
  }
  return odds;
}
