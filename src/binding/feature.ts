import type { CommandDetail } from '../base/events.js';
import type { ItemContainer } from '../base/item-container.js';
import type { View } from '../data/view/view.js';
import type { DataQuery } from './data.js';
import type { Scene } from './list-renderer.js';

export type CommandAction = (detail: CommandDetail) => void;

/**
 * The steps by which a feature takes part in a bind, in the order in which they run. Within a step,
 * features run in the order in which they joined, and then the element's own method of that name.
 * A lazy feature joins when its code arrives, so none may count on another's step of the same number.
 */
export interface Feature {
  /** 1. Gives a promise while the feature's code is on its way. Until then no record is read. */
  whenReady?(): Promise<unknown> | undefined;
  /** 2. Changes what is asked of `data`, which is a source or the records themselves. */
  shapeRequest?(request: DataQuery, data: unknown): void;
  /**
   * 3. Leaves records out, after `filter` and `sort` and before grouping and paging. `ordered` is the
   * same object until its records or their order change. `isPartial` says that a server has others.
   */
  narrowView?(ordered: View, isPartial: boolean): View;
  /** 3a. Leaves grouped records off the pages. They still count, in totals and in an export. */
  foldView?(grouped: View): View;
  /** 4. The page's records are known. Changes what the render is to show. */
  shapeScene?(scene: Scene): void;
  /** 5. Checks settings and matches the feature's state to the records. A throw becomes the list's error. */
  beforeRender?(): void;
  /** 6. For each container, before its template is chosen. It may set `type` and the row's state. */
  prepareItem?(item: ItemContainer): void;
  /** 7. For each container, once its nodes exist. `changed` has `USES_*` bits. Write only what differs. */
  decorateItem?(item: ItemContainer, changed: number): void;
  /** 8. The rows are in place and can be measured. It may call `renderRows`, or throw. */
  fitRows?(): void;
  /** 9. After every render, a failed one too, and before any event is raised. */
  afterRender?(): void;
  /** 10. After every update of the element, also one that did not bind. */
  afterUpdate?(): void;

  /** The element has left the page. */
  disconnect?(): void;
  /** Default actions, by command name in lower case. A feature that joined later wins. */
  readonly commands?: Readonly<Record<string, CommandAction>>;
}

type PlainStep = 'beforeRender' | 'fitRows' | 'afterRender' | 'afterUpdate' | 'disconnect';

/** The features that have joined one list. */
export class Features {
  all: readonly Feature[] = [];
  /** Those with a step for each container, so that a long list does not pay for the others. */
  ofItems: readonly Feature[] = [];

  join(feature: Feature): () => void {
    this.#set([...this.all, feature]);
    return () => this.#set(this.all.filter((other) => other !== feature));
  }

  run(step: PlainStep): void {
    for (const feature of this.all) feature[step]?.();
  }

  actionFor(command: string): CommandAction | undefined {
    const name = command.toLowerCase();
    return this.all.findLast(({ commands = {} }) => Object.hasOwn(commands, name))?.commands![name];
  }

  #set(features: readonly Feature[]): void {
    this.all = features;
    this.ofItems = features.filter((feature) => feature.prepareItem ?? feature.decorateItem);
  }
}
