import { DataboundError } from '../../core/errors.js';
import { HttpError, textOf } from '../http.js';
import { faultsIn } from './faults.js';

/** A gateway that gives up has not stopped the server behind it. */
const GATEWAY_GAVE_UP = [502, 504];
const LOST_REPLY_CODES = ['timeout', 'network-error', 'too-large'];

const ADVICE_BY_STATUS = new Map([
  [405, 'Check the address, and whether the server wants update-method="put".'],
  [428, 'The server wants If-Match: add the etag attribute.'],
]);

/** Whether the server may have made a write that failed. */
export function isOutcomeUnknown(error: unknown): error is DataboundError {
  if (error instanceof HttpError) return GATEWAY_GAVE_UP.includes(error.reply.status);
  return error instanceof DataboundError && LOST_REPLY_CODES.includes(error.code);
}

/** The same error, with what the server said in its message and in `fields`. */
export function withFaults(error: HttpError): HttpError {
  const { reply } = error;
  const { reason, fields } = faultsIn(textOf(reply));
  const sentences = [
    error.message,
    reply.isRedirected && `It had been redirected to ${reply.url}.`,
    ADVICE_BY_STATUS.get(reply.status),
    reason && `The server said: ${reason}`,
  ];
  return new HttpError(sentences.filter(Boolean).join(' '), reply, fields);
}

export function explainFailedWrite(error: unknown): unknown {
  if (!isOutcomeUnknown(error)) return error instanceof HttpError ? withFaults(error) : error;
  const message = `${error.message} It is not known whether the server made the change, so check before you send it again.`;
  return error instanceof HttpError
    ? new HttpError(message, error.reply)
    : new DataboundError(error.code, message, { cause: error });
}
