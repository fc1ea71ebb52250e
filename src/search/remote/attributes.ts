import { DataboundError } from '../../core/errors.js';
import type { SearchSettings } from '../types.js';

/** The names in an attribute such as `select="author, date"`. */
export function namesIn(settings: SearchSettings, attribute: string): string[] {
  return settings.attribute(attribute)?.match(/[^\s,]+/g) ?? [];
}

/** `max-results`: how deep the service lets anyone page. */
export function maxResultsOf(settings: SearchSettings): number | undefined {
  const text = settings.attribute('max-results');
  if (text === undefined) return undefined;
  if (/^\s*[1-9]\d*\s*$/.test(text)) return Number(text);
  throw new DataboundError('bad-attribute', `max-results="${text}" must be a whole number above 0.`);
}

/** Whether the page searches or shows a field, or counts it in one of `facets`. */
export function isShownField(name: string, settings: SearchSettings, facets = {}): boolean {
  const { fields, titleField, descriptionField } = settings;
  const shown = [...fields.map((field) => field.name), titleField, descriptionField, ...Object.keys(facets)];
  return shown.some((field) => field.toLowerCase() === name.toLowerCase());
}

/** With `fields`, a visitor's `name:value` cannot probe fields that the page keeps to itself. */
export function isOpenField(name: string, settings: SearchSettings, facets: object): boolean {
  return !settings.fields.length || isShownField(name, settings, facets);
}
