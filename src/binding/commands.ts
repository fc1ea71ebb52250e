import { ItemCommandEvent } from '../base/events.js';
import { containerOf, type ItemContainer } from '../base/item-container.js';
import type { ProblemsController } from '../base/problems.js';
import { findById } from '../core/lookup.js';
import type { Features } from './feature.js';

export const COMMAND_EVENTS = ['click', 'change', 'keydown'];

/** Controls that are activated by getting a new value, not by a click. */
const VALUE_CONTROLS =
  'select, textarea, input:not([type=button], [type=submit], [type=image], [type=reset])';
const ACTIVATES_ITSELF = 'a[href], button, input, select, textarea, summary';

/** Turns the activation of a `data-command` element into `item-command`, and runs its default action. */
export class CommandsController {
  readonly #host: Element;
  readonly #features: Features;
  readonly #problems: ProblemsController;
  readonly #handled = new WeakSet<Event>();

  constructor(host: Element, features: Features, problems: ProblemsController) {
    this.#host = host;
    this.#features = features;
    this.#problems = problems;
    this.listenOn(host);
  }

  listenOn(parent: Element, options?: AddEventListenerOptions): void {
    for (const type of COMMAND_EVENTS) parent.addEventListener(type, this, options);
  }

  handleEvent(event: Event): void {
    const source = (event.target as Element).closest?.<HTMLElement>('[data-command]');
    const item = source && containerOf(source, this.#host);
    if (!item || this.#handled.has(event) || !isActivation(event, source) || targetOf(source)) return;
    this.#handled.add(event);
    const name = source.getAttribute('data-command')!;
    const isAllowed = !isRefused(source) && this.run(name, item, source, argumentOf(source));
    // A link with a command of the page's own still leads where it points.
    const isRealLink =
      source.matches('a[href]:not([href="#"], [href=""])') && !this.#features.actionFor(name);
    if (!(isAllowed && isRealLink)) preventOwnEffect(event, source);
  }

  /** Raises a command. Returns false if a listener cancelled it. */
  run(name: string, item: ItemContainer, source: Element, argument?: string): boolean {
    const detail = {
      name,
      argument,
      item,
      dataItem: item.dataItem,
      index: item.index,
      key: item.key,
      source,
    };
    if (!this.#host.dispatchEvent(new ItemCommandEvent(detail))) return false;
    try {
      this.#features.actionFor(name)?.(detail);
    } catch (error) {
      this.#problems.reportAnew(error);
    }
    return true;
  }
}

/** The list or source that a control names in `data-for`. A page may use that attribute for other ends. */
export function targetOf(source: HTMLElement): Element | undefined {
  const target = source.dataset.for ? findById(source, source.dataset.for) : undefined;
  return target && ('boundList' in target || 'holdsAllRecords' in target) ? target : undefined;
}

/** Whether the control is off, or the visitor says no to its `data-confirm`. */
export function isRefused(source: Element): boolean {
  const question = source.getAttribute('data-confirm');
  return source.matches(':disabled, [aria-disabled=true]') || Boolean(question && !confirm(question));
}

export function argumentOf(source: Element): string | undefined {
  return (
    source.getAttribute('data-argument') ??
    (source.matches(VALUE_CONTROLS) ? (source as HTMLInputElement).value : undefined)
  );
}

/** Keeps a button from submitting its form, a link from leading away and Space from scrolling. */
export function preventOwnEffect(event: Event, source: Element): void {
  if (event.type === 'keydown' || source.matches('a, button, input')) event.preventDefault();
}

export function isActivation(event: Event, source: Element): boolean {
  if (source.matches(VALUE_CONTROLS)) return event.type === 'change';
  if (event.type !== 'keydown') return event.type === 'click';
  // A custom element may turn the key into a click by itself.
  const needsKeys =
    event.target === source && !source.matches(ACTIVATES_ITSELF) && !source.localName.includes('-');
  return needsKeys && ['Enter', ' '].includes((event as KeyboardEvent).key);
}
