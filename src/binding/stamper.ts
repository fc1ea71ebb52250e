import { ItemCreatedEvent, ItemDataBoundEvent } from '../base/events.js';
import type { ItemContainer, ItemType } from '../base/item-container.js';
import { USES_ALL, USES_INDEX, USES_STATE } from '../expression/scope.js';
import { bindCode, hasBindCode } from '../template/bind-code.js';
import { claimRange } from '../template/ownership.js';
import { detachedNodeOf, insertRange, removeRange } from '../template/ranges.js';
import type { Template, TemplateInstance } from '../template/template.js';
import type { Features } from './feature.js';

/** What the stamper asks of its element. */
export interface Presenter {
  dispatchEvent(event: Event): boolean;
  templateFor(type: ItemType): Template | undefined;
  createWrapper(item: ItemContainer): HTMLElement | undefined;
  /** Makes a new container's nodes and its wrapper at once, where that is quicker than one after the other. */
  instantiateWrapped?(item: ItemContainer, template: Template): TemplateInstance | undefined;
}

/** Types between which a row changes unasked, by a new position or a selection, while the user may be typing in it. */
const isAtRest = (type: ItemType): boolean => /^(alternating-|selected-)?item$/.test(type);

/** Brings one container at a time up to date, and raises the per-row events afterwards. */
export class Stamper {
  readonly #presenter: Presenter;
  readonly #features: Features;
  readonly #templates = new Map<ItemType, Template | undefined>();
  /** Containers whose events are due, each followed by whether its nodes are new. Pairs would cost a long list more. */
  #unannounced: (ItemContainer | boolean)[] = [];

  constructor(presenter: Presenter, features: Features) {
    this.#presenter = presenter;
    this.#features = features;
  }

  /** Starts a render, in which the slots may have other templates. */
  begin(): void {
    this.#templates.clear();
  }

  /**
   * @param changes `USES_*` bits for what changed around the item. Without `USES_STATE`, the features' steps
   * run only for an item that changed.
   * @param rebind The record may have changed in place.
   */
  show(
    item: ItemContainer,
    type: ItemType,
    index: number,
    record: unknown,
    changes: number,
    rebind: boolean,
  ): void {
    const { selected, editing, error, draft, type: formerType } = item;
    const isRebound = rebind || !Object.is(item.dataItem, record);
    const isUntouched =
      !isRebound && item.index === index && item.template && !(changes & (USES_STATE | item.template.uses));
    if (isUntouched && item.template === this.#templateFor(formerType)) return;

    let changed = isRebound ? USES_ALL : changes;
    if (item.index !== index) changed |= USES_INDEX;
    item.type = type;
    item.index = index;
    item.dataItem = record;
    const features = this.#features.ofItems;
    for (const feature of features) feature.prepareItem?.(item);
    const hasSameState =
      selected === item.selected && editing === item.editing && error === item.error && draft === item.draft;
    if (!hasSameState) changed |= USES_STATE;

    const template = this.#templateFor(item.type)!;
    const isNew = template !== item.template;
    if (isNew) {
      // A feature takes the template away to have the controls start afresh.
      const keepsUserState =
        item.template !== undefined &&
        formerType !== item.type &&
        isAtRest(formerType) &&
        isAtRest(item.type);
      // Whatever the old controls hold is carried over as the user's typing, so they get the new record first.
      if (keepsUserState && isRebound) item.instance?.update(item, rebind);
      this.#stamp(item, template, keepsUserState);
    } else if (changed & template.uses) item.instance!.update(item, rebind);
    for (const feature of features) feature.decorateItem?.(item, isNew ? USES_ALL : changed);
    if ((isNew || isRebound) && type !== 'layout') this.#unannounced.push(item, isNew);
  }

  /** Called once the nodes are in place, so that listeners can measure and focus them. */
  announce(): void {
    const due = this.#unannounced;
    this.#unannounced = [];
    for (let at = 0; at < due.length; at += 2) {
      const detail = { item: due[at] as ItemContainer };
      if (due[at + 1]) this.#presenter.dispatchEvent(new ItemCreatedEvent(detail));
      this.#presenter.dispatchEvent(new ItemDataBoundEvent(detail));
    }
  }

  /** Drops the announcements of a render that failed. */
  forget(): void {
    this.#unannounced = [];
  }

  #templateFor(type: ItemType): Template | undefined {
    let template = this.#templates.get(type);
    if (!template) this.#templates.set(type, (template = this.#presenter.templateFor(type)));
    return template;
  }

  #stamp(item: ItemContainer, template: Template, keepsUserState: boolean): void {
    const former = item.instance;
    const wrapped = former ? undefined : this.#presenter.instantiateWrapped?.(item, template);
    const instance = wrapped ?? template.instantiate(item);
    item.template = template;
    item.instance = instance;
    if (wrapped) item.wrapper = instance.first.parentElement!;
    else if (former) {
      const restore = keepsUserState && hasBindCode() ? bindCode().noteUserState(former) : undefined;
      insertRange(instance, former.first);
      removeRange(former);
      restore?.(instance);
    } else if ((item.wrapper = this.#presenter.createWrapper(item))) {
      item.wrapper.append(detachedNodeOf(instance));
      claimRange(item, item);
    }
  }
}
