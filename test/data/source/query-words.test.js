import { expect } from '@open-wc/testing';
import { parseWords } from '../../../src/data/query-words.ts';

const describeWord = ({ text, field, isExcluded }) =>
  `${isExcluded ? 'NOT ' : ''}${field ? `${field}=` : ''}${text}`;

describe('parseWords', () => {
  for (const [query, words] of [
    ['  green   tea ', ['green', 'tea']],
    ['"gift  box" “loose leaf” "left open', ['gift box', 'loose leaf', 'left open']],
    ['-green -"gift box" -name:mint', ['NOT green', 'NOT gift box', 'NOT name=mint']],
    ['name:mint name:"earl grey" name:a:b', ['name=mint', 'name=earl grey', 'name=a:b']],
    ['10:30 https://shop.test name:', ['10:30', 'https://shop.test', 'name:']],
    ['Reims, France; 1,250 , "a,"', ['Reims', 'France', '1,250', ',', 'a,']],
    ['wi-fi - --x 5"', ['wi-fi', '-', '--x', '5"']],
    ['"" " " name:""', []],
  ]) {
    it(`reads ${query}`, () => {
      expect(parseWords(query, (name) => name === 'name').map(describeWord)).to.eql(words);
    });
  }
});
