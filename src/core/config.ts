import { pageWide } from './page-wide.js';

export type MessageValues = Record<string, unknown>;

/** A text with `{name}` placeholders, or a function for languages that need plural rules. */
export type Message = string | ((values: MessageValues) => string);

export interface Configuration {
  /** The marks around an expression, as `'[[ ]]'` or `['[[', ']]']`. */
  delimiters?: string | readonly [string, string];
  /** An ISO 4217 code, used where no `currency` attribute applies. */
  currency?: string;
  /** Replacements for built-in texts, by name. */
  messages?: Record<string, Message>;
  /** Cleans the markup given to `| html`. It is used in place of the browser's `setHTML`. */
  sanitize?: (html: string) => string | Node | { toString(): string };
}

export const settings = pageWide<Configuration>('settings', () => ({}));

/** Elements on the page, which render again when the settings change. */
export const settingsListeners = pageWide('listeners', () => new Set<() => void>());

/** Call it after changing anything page-wide that a template may depend on. */
export function renderAgain(): void {
  for (const listener of settingsListeners()) listener();
}

/** Sets page-wide defaults. Options that are left out keep their values, and `messages` add up. */
export function configure(options: Configuration): void {
  const messages =
    'messages' in options && !options.messages ? {} : { ...settings().messages, ...options.messages };
  Object.assign(settings(), options, { messages });
  renderAgain();
}
