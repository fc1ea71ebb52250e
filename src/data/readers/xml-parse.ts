import { DataboundError } from '../../core/errors.js';
import { trustedHtml } from '../../core/trusted-html.js';
import { memoize } from '../../core/values.js';

const CDATA = /<!\[CDATA\[[^]*?\]\]>/g;
const CDATA_OR_ENTITY = new RegExp(`${CDATA.source}|(&\\w+;)`, 'g');
const BARE_AMPERSAND = /&(?!#?\w+;)/;

const parseAs = (markup: string, type: DOMParserSupportedType): Document =>
  new DOMParser().parseFromString(trustedHtml(markup), type);

/** What the parser reports. Browsers put that into the document, and do not throw. */
function faultOf(document: Document): string | undefined {
  const report = [...document.getElementsByTagName('parsererror')].find(({ namespaceURI }) =>
    /xhtml|mozilla/.test(namespaceURI ?? ''),
  );
  return (report?.querySelector('div') ?? report?.firstChild)?.textContent
    ?.replace(/^Location:.*/m, '')
    .replace(/\s+/g, ' ')
    .trim()
    .replace(/\.$/, '');
}

/** An entity of HTML by the numbers of its characters. Any other stays as it is. */
const numberedEntity = memoize((entity) => {
  const text = parseAs(`<p>${entity}`, 'text/html').body.textContent!;
  return text.endsWith(';')
    ? entity
    : Array.from(text, (character) => `&#${character.codePointAt(0)};`).join('');
});

/** Feeds are often made from HTML, and keep entities such as `&nbsp;` that XML lacks. */
function withoutHtmlEntities(markup: string): string {
  return markup.replace(CDATA_OR_ENTITY, (match, entity?: string) =>
    entity ? numberedEntity(entity) : match,
  );
}

export function parseXml(text: string, origin: string): Element {
  if (typeof DOMParser === 'undefined') {
    throw new DataboundError(
      'no-xml-parser',
      `${origin} is XML, which needs a DOMParser. Read it in a browser, or set globalThis.DOMParser.`,
    );
  }
  // A declaration must come first, but templates on servers put blank lines before it.
  const markup = text.replace(/^(\s+)(<\?xml\s[^>]*>)/, '$2$1');
  let document = parseAs(markup, 'application/xml');
  if (faultOf(document)) document = parseAs(withoutHtmlEntities(markup), 'application/xml');
  const fault = faultOf(document);
  if (!fault) return document.documentElement;
  const mend = BARE_AMPERSAND.test(markup.replace(CDATA, '')) ? ' Write an & in text as &amp;.' : '';
  throw new DataboundError('bad-xml', `${origin} is not well-formed XML: ${fault}.${mend}`);
}
