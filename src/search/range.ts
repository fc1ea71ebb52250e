import { parseIsoDate } from '../core/iso-dates.js';

/** The ends of a range, both included. Each is a number or an ISO date, as text. */
export interface SearchRange {
  min?: string;
  max?: string;
}

const DECIMAL = /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i;

/** `undefined` for text that is neither a number nor an ISO date. */
export function readBound(text: string): number | Date | undefined {
  return DECIMAL.test(text) ? Number(text) : parseIsoDate(text);
}
