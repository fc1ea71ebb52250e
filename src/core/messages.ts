import { settings, type Message, type MessageValues } from './config.js';
import { langOf, translatorOf } from './languages.js';

/** An element, whose nearest `lang` counts, or that `lang` itself. */
export type Place = Element | string | undefined;

/**
 * Declares built-in texts. The function that it returns gives each as the page configured it, else in
 * the language of its place. Every file in src/languages must have each name.
 */
export function defineMessages<Name extends string>(
  defaults: Record<Name, Message>,
): (place: Place, name: Name, values?: MessageValues) => string {
  return (place = '', name, values = {}) => {
    const lang = typeof place === 'string' ? place : langOf(place);
    const configured = settings().messages?.[name];
    const message = configured ?? defaults[name];
    const translated = message === configured ? undefined : translatorOf(lang)?.(name, values, lang);
    if (translated !== undefined) return translated;
    return typeof message === 'function'
      ? message(values)
      : message.replace(/\{(\w+)\}/g, (whole, key: string) => String(values[key] ?? whole));
  };
}
