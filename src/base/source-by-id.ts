import { DataboundError } from '../core/errors.js';
import { requireById } from '../core/lookup.js';
import { isDataSource, type DataSource } from '../data/data-source.js';

/** The source element with this id, or a promise of it while its tag is not defined yet. */
export function sourceById(
  host: Element,
  id: string,
  attribute = 'source',
): (DataSource & Element) | Promise<unknown> {
  const element = requireById(host, attribute, id);
  if (isDataSource(element)) return element;
  if (!element.matches(':defined')) return customElements.whenDefined(element.localName);
  throw new DataboundError(
    'not-a-source',
    `${attribute}="${id}" is a <${element.localName}>. Point it at an <x-data-source>.`,
  );
}
