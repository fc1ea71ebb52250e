import { settings, type Message, type MessageValues } from './config.js';

/** Declares built-in texts, and returns a function that gives each as the page configured it. */
export function defineMessages<Name extends string>(
  defaults: Record<Name, Message>,
): (name: Name, values?: MessageValues) => string {
  return (name, values = {}) => {
    const message = settings().messages?.[name] ?? defaults[name];
    return typeof message === 'function'
      ? message(values)
      : message.replace(/\{(\w+)\}/g, (whole, key: string) => String(values[key] ?? whole));
  };
}
