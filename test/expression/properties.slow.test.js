import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { DataboundError } from '../../src/core/errors.ts';
import { parseSort } from '../../src/data/view/sort.ts';
import { parse } from '../../src/expression/parse.ts';
import { format } from '../../src/format/format.ts';
import { splitInterpolation } from '../../src/template/interpolation.ts';
import { evaluate } from '../support/evaluate.js';

const RUNS = { seed: 20_240_229, numRuns: 3000 };

const OPERATORS = ['+', '-', '*', '/', '%', '<', '<=', '>', '>=', '==', '!=', '===', '!==', '&&', '||'];
const value = fc.oneof(
  fc.integer({ min: -9, max: 9 }),
  fc.double(),
  fc.constantFrom('', '1', 'a', '10', true, false, null),
);
const leaf = fc.oneof(
  fc.constantFrom('a', 'b', 'c.d', 'e[0]', 'e[5]', 'e.length', 'c.none?.x', 'undefined', '.5', '1e2'),
  fc
    .oneof(fc.nat(20), fc.string({ maxLength: 3 }), fc.boolean(), fc.constant(null))
    .map((literal) => JSON.stringify(literal)),
);
const spaced = (...pieces) =>
  fc
    .tuple(...pieces.map((piece) => (typeof piece === 'string' ? fc.constant(piece) : piece)))
    .map((parts) => parts.join(' '));

// Most operators get no brackets, so that precedence is under test as well.
const { expression } = fc.letrec((tie) => ({
  expression: fc.oneof(
    { maxDepth: 4 },
    leaf,
    { weight: 5, arbitrary: spaced(tie('expression'), fc.constantFrom(...OPERATORS), tie('expression')) },
    spaced(fc.constantFrom('!', '-', '+'), tie('expression')),
    spaced(tie('expression'), '?', tie('expression'), ':', tie('expression')),
    spaced('(', tie('expression'), ')'),
    spaced('((', tie('expression'), ') ?? (', tie('expression'), '))'),
    spaced(
      '[',
      tie('expression'),
      ',',
      tie('expression'),
      ']',
      fc.constantFrom('', '[1]', '.length', '.join("-")'),
    ),
  ),
}));

const noiseOf = (...pieces) =>
  fc
    .array(
      fc.oneof(
        { weight: 8, arbitrary: fc.constantFrom(...pieces) },
        fc.string({ unit: 'binary', maxLength: 2 }),
      ),
      { maxLength: 14 },
    )
    .map((parts) => parts.join(''));

function onlyOwnErrors(run) {
  try {
    run();
  } catch (error) {
    if (!(error instanceof DataboundError)) throw error;
  }
}

describe('for any input', () => {
  it('an expression gives what JavaScript gives', () => {
    const record = fc.record({
      a: value,
      b: value,
      c: fc.record({ d: value }),
      e: fc.array(value, { maxLength: 2 }),
    });
    fc.assert(
      fc.property(expression, record, (source, item) => {
        // oxlint-disable-next-line no-new-func -- JavaScript itself is the reference.
        const reference = new Function('{ a, b, c, e }', `return ${source}`);
        expect(evaluate(source, item)).to.deep.equal(reference(item));
      }),
      RUNS,
    );
  });

  it('the parsers of expressions, templates and sort orders fail only with their own error', () => {
    const noise = noiseOf(
      ...OPERATORS,
      ...`()[]{}.,?:|!='"\\ a1$`,
      '{{',
      '}}',
      '?.',
      ' desc',
      '\\u{',
      '\\u{110000}',
      '\\x',
    );
    fc.assert(
      fc.property(noise, (source) => {
        onlyOwnErrors(() => parse(source));
        onlyOwnErrors(() => parse(`'${source}'`));
        onlyOwnErrors(() => splitInterpolation(source, ['{{', '}}']));
        onlyOwnErrors(() => parseSort(source));
      }),
      RUNS,
    );
  });

  it('a format pattern gives text or its own error', () => {
    const pattern = noiseOf(...`0#.,;%‰eE+-'"\\dMyhHfFtzKcnpgx9{}:`, '{0', '{0:', '0'.repeat(60), 'E+0');
    const input = fc.oneof(
      fc.double(),
      fc.bigInt(),
      fc.date(),
      fc.constantFrom('2024-02-29', '9'.repeat(400), '-0.0'),
    );
    fc.assert(
      fc.property(input, pattern, (given, chosen) =>
        onlyOwnErrors(() =>
          expect(format(given, chosen, { culture: 'en-US' })).not.to.match(/undefined|NaN/),
        ),
      ),
      RUNS,
    );
  });
});
