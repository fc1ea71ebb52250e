import { compileExpression } from '../../src/expression/compile.ts';

/** Evaluates an expression for one record, with no element. A failure is thrown. */
export function evaluate(source, dataItem = {}, { values = {}, warnings = [] } = {}) {
  const environment = {
    values: [values],
    params: {},
    culture: 'en-US',
    warn: (code) => warnings.push(code),
    fail(error) {
      throw error;
    },
  };
  const list = { environment, records: [dataItem], items: [dataItem], count: 1 };
  return compileExpression(source).evaluate({ dataItem, index: 0, key: dataItem, list });
}
