import { defineMessages } from '../../core/messages.js';
import type { Clause } from './plan.js';

/** Each term may read every document, so a link with hundreds of them could freeze the page. */
export const MOST_TERMS = 64;

const message = defineMessages({ searchTermsIgnored: 'Only the first {count} words were searched for.' });

/** The first terms of a query, and a notice if it had more. */
export function limitTerms(whole: Clause, lang?: string): { clause: Clause; notices: string[] } {
  let count = 0;
  let isCut = false;
  const limit = (clause: Clause): Clause => {
    if (clause.kind === 'not') return { ...clause, operand: limit(clause.operand) };
    if (!('operands' in clause)) {
      count++;
      return clause;
    }
    const operands = clause.operands.flatMap((operand) => (count < MOST_TERMS ? limit(operand) : []));
    isCut ||= operands.length < clause.operands.length;
    return { ...clause, operands };
  };
  const clause = limit(whole);
  return { clause, notices: isCut ? [message(lang, 'searchTermsIgnored', { count: MOST_TERMS })] : [] };
}
