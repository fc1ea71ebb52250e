import { isEmpty, isPlainObject, type Fields } from '../../core/values.js';

export interface Faults {
  /** All that the server said, as one text. Empty if it said nothing that a person could use. */
  reason: string;
  /** Messages by the dotted path of their field. The key `''` has those about the whole record. */
  fields?: Record<string, string>;
}

type Fault = [path: string, message: string];

const LONGEST_REASON = 300;

/** What Django and Rails call the record as a whole. */
const WHOLE_RECORD = /(^|\.)(non_field_errors|nonFieldErrors|__all__)$|^base$/;

/** A plain value under one of these names shows that the body describes the failure, and lists no fields. */
const ENVELOPE_NAMES = ['detail', 'message', 'error', 'title', 'status', 'code', 'ok', 'success'];

const firstText = (...values: unknown[]): string | undefined =>
  values.find((value): value is string => typeof value === 'string' && value !== '');

const fieldsIn = (value: unknown): Fields => (isPlainObject(value) ? value : {});

/** `Lines[0].Qty`, `$.lines[0].qty` and OData's `Lines/Qty`, with dots alone. */
function dotted(name: string): string {
  const steps = name.replace(/^\$(?=$|[.[])/, '').split(/[./[\]]/);
  return steps.filter(Boolean).join('.').replace(WHOLE_RECORD, '');
}

/** A JSON pointer into the request. JSON:API has the record's fields two levels down. */
function pathOfPointer(pointer: string): string {
  return pointer
    .replace(/^#/, '')
    .replace(/^\/data\/relationships(\/[^/]+).*|^\/data(?:\/attributes)?(?=\/|$)/, '$1')
    .split('/')
    .filter(Boolean)
    .map((step) => step.replaceAll('~1', '/').replaceAll('~0', '~'))
    .join('.');
}

/** One entry of a list of errors, which names its field in its server's own way. */
function faultOfEntry(entry: unknown): Fault {
  if (typeof entry === 'string') return ['', entry];
  const { pointer, source, loc, property, propertyPath, field, target, ...texts } = fieldsIn(entry);
  const message = firstText(texts.detail, texts.message, texts.defaultMessage, texts.msg, texts.title) ?? '';
  const anyPointer = firstText(pointer, fieldsIn(source).pointer);
  if (anyPointer) return [pathOfPointer(anyPointer), message];
  // FastAPI's first step is the part of the request, such as "body".
  if (Array.isArray(loc)) return [loc.slice(1).join('.'), message];
  return [dotted(firstText(property, propertyPath, field, target) ?? ''), message];
}

/** Messages in an object that has the shape of the record, at any depth. */
function faultsInTree(tree: unknown, path = ''): Fault[] {
  if (typeof tree === 'string') return [[dotted(path), tree]];
  if (!Array.isArray(tree))
    return Object.entries(fieldsIn(tree)).flatMap(([name, below]) =>
      faultsInTree(below, path ? `${path}.${name}` : name),
    );
  return tree.flatMap((entry, index) => {
    // Django's forms give each message as an object.
    const message = firstText(entry, fieldsIn(entry).message);
    return message ? faultsInTree(message, path) : faultsInTree(entry, `${path}.${index}`);
  });
}

function faultsInBody(body: Fields): Fault[] {
  const { errors, violations, detail, ModelState, modelState } = body;
  const error = fieldsIn(body.error);
  if (isPlainObject(errors)) return faultsInTree(errors);
  // ASP.NET Web API 2 puts the name of the action's parameter before each path.
  if (ModelState ?? modelState)
    return faultsInTree(ModelState ?? modelState).map(([path, message]) => [
      path.replace(/^[^.]*\.|^model$/, ''),
      message,
    ]);
  // A record may have a field named "detail", whose messages are then plain texts.
  const fastApiEntries = Array.isArray(detail) && detail.some((entry) => fieldsIn(entry).loc) && detail;
  const entries = [errors, violations, error.details, fastApiEntries].find(
    (list) => Array.isArray(list) && list.length,
  ) as unknown[] | undefined;
  if (entries) return entries.map(faultOfEntry);
  if (error.target) return [faultOfEntry(error)];
  const isEnvelope =
    'message' in error || ENVELOPE_NAMES.some((name) => name in body && typeof body[name] !== 'object');
  return isEnvelope ? [] : faultsInTree(body);
}

function summaryIn({ error, detail, message, Message, title }: Fields): string | undefined {
  const inner = fieldsIn(error).message;
  // NestJS gives a list of sentences beside the name of the status.
  const sentences = typeof error === 'string' && Array.isArray(message) && message.join(' ');
  return firstText(fieldsIn(inner).value, inner, detail, message, Message, sentences, error, title);
}

function describe(summary: string | undefined, faults: Fault[]): Faults {
  const fields = new Map<string, string>();
  for (const [path, message] of faults)
    if (message) fields.set(path, fields.has(path) ? `${fields.get(path)} ${message}` : message);
  const sentences = Array.from(fields, ([path, message]) => (path ? `${path}: ${message}` : message));
  // Laravel's summary only repeats the first message.
  const isRepeated = faults.some(([, message]) => message && summary?.startsWith(message));
  const reason = [isRepeated ? '' : summary, ...sentences].filter((text) => !isEmpty(text)).join(' ');
  return {
    reason: reason.slice(0, LONGEST_REASON),
    ...(fields.size > 0 && { fields: Object.fromEntries(fields) }),
  };
}

/** Reads why a server refused a request, from the body of its reply, in any of the common shapes. */
export function faultsIn(bodyText: string): Faults {
  const text = bodyText.trim();
  let body: unknown;
  try {
    body = JSON.parse(text);
  } catch {
    // An error page is for a browser to show, and its markup would only be noise here.
    return describe(text.startsWith('<') ? '' : text.split(/\r?\n/)[0], []);
  }
  if (Array.isArray(body)) return describe('', body.map(faultOfEntry));
  return isPlainObject(body) ? describe(summaryIn(body), faultsInBody(body)) : describe(firstText(body), []);
}
