import { DataboundError } from '../core/errors.js';
import { encodeUrlPart, toText } from '../core/text.js';

/** Elements whose content or attributes are code, or decide where code comes from. */
export const CODE_ELEMENTS = 'script, style, base, meta[http-equiv]';

const CODE_NAMES = /^(on.*|srcdoc|innerhtml|outerhtml|protocol|attributename)$/i;
const URL_NAMES = /^((xlink:)?href|src|action|formaction|poster|cite|background|ping)$/i;
const SVG_ANIMATION = /^(to|from|by|values)$/;

export function refuseBinding(place: string, mend = 'Data never becomes code or markup there.'): never {
  throw new DataboundError('unsafe-binding', `a binding in ${place} is refused. ${mend}`);
}

/** The attributes that our tags read as expressions. They go by name, since a tag may be defined after the template is compiled. */
const EXPRESSION_TAGS: Record<string, string | undefined> = {
  rule: 'x-field',
  value: 'x-column',
};
const LIST_EXPRESSIONS = /^(filter|group-by|groupBy)$/;
const LIST_TAGS =
  /^x-(repeater|data(list|grid)|(form|details)-view|list-box|search-results|(dropdown|checkbox|radio|bulleted|button)-list)$/;

/** Whether an element is one of our lists, or a page's own subclass of one. */
export function isListElement({ localName }: Element): boolean {
  return LIST_TAGS.test(localName) || 'takesTemplates' in (customElements.get(localName) ?? {});
}

function isExpressionAttribute(element: Element, name: string): boolean {
  return (
    EXPRESSION_TAGS[name] === element.localName || (LIST_EXPRESSIONS.test(name) && isListElement(element))
  );
}

/** Throws if a value written to this attribute or property could run as code. */
export function checkBindingTarget(element: Element, name: string): void {
  const place = `"${name}" of <${element.localName}>`;
  if (/html$|srcdoc/i.test(name) && CODE_NAMES.test(name))
    refuseBinding(place, 'For markup, use {{ value | html }}.');
  if (CODE_NAMES.test(name)) refuseBinding(place, 'To act on a click, use data-command.');
  if (element.matches(CODE_ELEMENTS)) refuseBinding(place);
  if (SVG_ANIMATION.test(name) && /href/.test(element.getAttribute('attributeName') ?? ''))
    refuseBinding(place);
  if (isExpressionAttribute(element, name))
    refuseBinding(place, 'Read the outer item as $parent.field instead.');
}

export function isUrlTarget(element: Element, name: string): boolean {
  return URL_NAMES.test(name) || (name === 'data' && element.localName === 'object');
}

/** False for URLs that run script or carry their own document. An image cannot do either. */
export function isSafeUrl(url: string, element?: Element, name?: string): boolean {
  // Browsers skip white space and control characters when they read a scheme.
  // oxlint-disable-next-line no-control-regex
  const scheme = /^(javascript|vbscript|data):/i.exec(url.replace(/[\0- ]/g, ''))?.[1];
  if (!scheme) return true;
  const isImage =
    name === 'poster' || (name !== 'formaction' && element?.matches('img, image, input[type=image]'));
  return scheme.toLowerCase() === 'data' && Boolean(isImage) && !/action/i.test(name ?? '');
}

const IN_HOST = /^\s*(\w+:)?\/\/[^/?#]*$/;
/** Ends in what may be a whole host's name, or the colon after it. */
const AFTER_HOST = /^\s*(\w+:)?\/\/([^/?#]*\.[a-z\d]+|localhost)(:\d*)?$/i;
/** What may follow a host's name and leave it as it is. */
const ENDS_HOST = /^(:\d*)?([/?#]|$)/;

/** Makes a URL stay on the host that its fixed `start` names, whatever values follow. `next` is the next fixed text. */
export function keptOnHost(url: string, start: string, next: string): string {
  if (!AFTER_HOST.test(start)) return url;
  const rest = url.slice(start.length);
  const [inHost = ''] = rest.split(/[/?#]/);
  const [nextInHost = ''] = next.split(/[/?#]/);
  // As in `https://static.eu{{ n }}.shop.test`, where the name goes on to the author's own end.
  const isPartOfName = /\..*\./.test(nextInHost) && inHost.endsWith(nextInHost);
  const isPort = start.endsWith(':') && /^\d+$/.test(inHost);
  return ENDS_HOST.test(rest) || isPartOfName || isPort ? url : `${start}/${rest}`;
}

/**
 * How to write a value that follows the fixed text `before` in a URL, so that it stays one piece of
 * it. A value at the very start is the address itself, and one in the path may name subfolders.
 */
export function urlEscaper(before: string, after: string, isFirst: boolean): (value: unknown) => string {
  if (isFirst) return toText;
  const isInsideHost = IN_HOST.test(before) && !AFTER_HOST.test(before) && /^[\w-]*\./.test(after);
  if (isInsideHost || /[?#&]/.test(before)) return encodeUrlPart;
  return (value) => {
    const text = toText(value);
    // Browsers read `%2E%2E` as a step out of the folder too.
    if (text === '..') return '%252E%252E';
    const leavesFolder = /(^|\/)\.\.(\/|$)/.test(text) || (text[0] === '/' && before.endsWith('/'));
    const encoded = encodeUrlPart(text);
    return leavesFolder ? encoded : encoded.replace(/%(2F|2B|2C|3A|40)/g, decodeURIComponent);
  };
}

/** False if the text opens a string, bracket or comment that would swallow what follows it. */
function isClosedCss(text: string): boolean {
  let depth = 0;
  // Inside `url(`, a quote starts no string, so one that holds a bracket cannot be trusted.
  for (const [mark] of text.replace(/(['"])[^'"()\n\r\f]*\1/g, '').matchAll(/['"()[]|\/\*/g)) {
    depth += mark === '(' ? 1 : mark === ')' ? -1 : -Infinity;
    if (depth < 0) return false;
  }
  return !depth;
}

/** How to write a value that follows the fixed text `before`, so that it stays in its string, `url()` or declaration. */
export function cssEscaper(before: string): (value: unknown) => string {
  const isQuoted = /['"]|url\([^)]*$/i.test(before.replace(/'[^']*'|"[^"]*"/g, ''));
  return (value) => {
    const text = toText(value);
    const marks = isQuoted || !isClosedCss(text) ? /[;{}\\'"()[\]*\s]/g : /[;{}\\]/g;
    return text.replace(marks, (mark) => `\\${mark.charCodeAt(0).toString(16)} `);
  };
}
