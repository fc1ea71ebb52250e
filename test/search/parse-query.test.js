import { parseQuery } from '../../src/search/parse-query.ts';
import { expect } from '../support/page.js';

const word = (text, field) => ({ kind: 'word', text, ...(field && { field }) });
const phrase = (text, field) => ({ ...word(text, field), kind: 'phrase' });
const prefix = (text, field) => ({ ...word(text, field), kind: 'prefix' });
const not = (operand) => ({ kind: 'not', operand });
const and = (...operands) => ({ kind: 'and', operands });
const or = (...operands) => ({ kind: 'or', operands });
const [a, b, c] = ['a', 'b', 'c'].map((text) => word(text));

function itReads(rows) {
  for (const [text, tree] of rows)
    it(`reads ${JSON.stringify(text)}`, () => expect(parseQuery(text)).to.deep.equal(tree));
}

describe('query syntax', () => {
  itReads([
    ['a b', and(a, b)],
    ['a AND b', and(a, b)],
    ['a OR b OR c', or(a, b, c)],
    ['a b OR c', and(a, or(b, c))],
    ['(a b) OR c', or(and(a, b), c)],
    ['a or b', and(a, word('or'), b)],
    ['"a  b" c', and(phrase('a b'), c)],
    ['"a OR -b"', phrase('a OR -b')],
    ['a -b', and(a, not(b))],
    ['a -(b c)', and(a, not(and(b, c)))],
    ['-"a b"', not(phrase('a b'))],
    ['-(-a)', a],
    ['pre*', prefix('pre')],
    ['title:a', word('a', 'title')],
    ['-title:"a b"', not(phrase('a b', 'title'))],
    ['author.name:pre*', prefix('pre', 'author.name')],
    ['title:(a OR body:b) c', and(or(word('a', 'title'), word('b', 'body')), c)],
    ['a Site:https://example.com/docs', and(a, { kind: 'site', site: 'example.com/docs' })],
    ['site:/docs', { kind: 'site', site: '/docs' }],
    ['path:/docs', word('/docs', 'path')],
  ]);
});

describe('text that only looks like syntax', () => {
  itReads(
    ['C++', 'C#', 'e-mail', '--force', 'std::map', '12:30', 'https://example.com/a', 'OR'].map((text) => [
      text,
      word(text),
    ]),
  );
  itReads([
    ['note:', word('note')],
    ['note: a', and(word('note'), a)],
    ['a - b', and(a, b)],
    ['"a b', phrase('a b')],
    ['((a b', and(a, b)],
    ['a) b', and(a, b)],
    ['OR a OR', a],
    ['a "" () *', a],
    ['OR ?', word('OR')],
  ]);
  itReads(['', '  ', '""', '-', '*', '()', '?!', ':'].map((text) => [text, undefined]));
});

describe('a query from a word processor or an East Asian keyboard', () => {
  for (const [pasted, plain] of [
    ['“a b” –c', '"a b" -c'],
    ['„a b“ —(c d)', '"a b" -(c d)'],
    ['« a b »\u00a0−c', '"a b" -c'],
    ['user’s e‑mail', "user's e-mail"],
    ['title：（a\u3000b＊）', 'title:(a b*)'],
  ]) {
    it(`${pasted} means ${plain}`, () => expect(parseQuery(pasted)).to.deep.equal(parseQuery(plain)));
  }
});
