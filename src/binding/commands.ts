import { ItemCommandEvent } from '../base/events.js';
import { containerOf, type ItemContainer } from '../base/item-container.js';
import type { ProblemsController } from '../base/problems.js';
import type { Features } from './feature.js';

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
    for (const type of ['click', 'change', 'keydown']) parent.addEventListener(type, this, options);
  }

  handleEvent(event: Event): void {
    const source = (event.target as Element).closest?.('[data-command]');
    const item = source && containerOf(source, this.#host);
    if (!item || this.#handled.has(event) || !isActivation(event, source)) return;
    this.#handled.add(event);
    const name = source.getAttribute('data-command')!;
    const question = source.getAttribute('data-confirm');
    const isRefused = source.matches(':disabled, [aria-disabled=true]') || (question && !confirm(question));
    const argument =
      source.getAttribute('data-argument') ??
      (source.matches(VALUE_CONTROLS) ? (source as HTMLInputElement).value : undefined);
    const isAllowed = !isRefused && this.run(name, item, source, argument);
    // A link with a command of the page's own still leads where it points.
    const isRealLink =
      source.matches('a[href]:not([href="#"], [href=""])') && !this.#features.actionFor(name);
    const hasOwnEffect = event.type === 'keydown' || source.matches('a, button, input');
    if (hasOwnEffect && !(isAllowed && isRealLink)) event.preventDefault();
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

function isActivation(event: Event, source: Element): boolean {
  if (source.matches(VALUE_CONTROLS)) return event.type === 'change';
  if (event.type !== 'keydown') return event.type === 'click';
  // A custom element may turn the key into a click by itself.
  const needsKeys =
    event.target === source && !source.matches(ACTIVATES_ITSELF) && !source.localName.includes('-');
  return needsKeys && ['Enter', ' '].includes((event as KeyboardEvent).key);
}
