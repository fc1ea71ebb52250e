import type { Fields } from '../../core/values.js';
import type { SearchHit, SearchSettings } from '../types.js';
import { fromHtml } from './highlights.js';
import { makeHit, textAt } from './hits.js';

/** The managed properties that a result shows. The field attributes override them when they are set. */
export function shownProperties({ urlField, titleField, descriptionField }: SearchSettings): string[] {
  return [
    urlField === 'url' ? 'Path' : urlField,
    titleField === 'title' ? 'Title' : titleField,
    descriptionField === 'description' ? 'HitHighlightedSummary' : descriptionField,
  ];
}

export function sharepointHit(record: Fields, settings: SearchSettings): SearchHit {
  const properties = shownProperties(settings);
  const [url = '', title = '', summary = ''] = properties.map((name) => textAt(record, name));
  const description =
    summary && properties[2] === 'HitHighlightedSummary'
      ? fromHtml(summary.replace(/\s*<ddd\s*\/>\s*/g, ' … ').trim(), /^c\d$/)
      : { text: summary || textAt(record, 'Description') };
  return makeHit(url, { text: title }, description, record);
}
