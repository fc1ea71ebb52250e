import { ItemCreatedEvent, ItemDataBoundEvent } from '../base/events.js';
import type { ItemContainer, ItemType } from '../base/item-container.js';
import { USES_ALL, USES_INDEX, USES_STATE } from '../expression/scope.js';
import { CompiledTemplate } from '../template/block.js';
import { noteUserState } from '../template/carry-over.js';
import { claimRange } from '../template/ownership.js';
import { detachedNodeOf, insertRange, removeRange } from '../template/ranges.js';
import type { Template } from '../template/template.js';

/** How a controller takes part in showing each container. */
export interface ItemHook {
  /** Runs before the template is chosen. It may set `type`, `selected`, `editing`, `error` and `draft`. */
  prepare?(item: ItemContainer): void;
  /** Runs once the nodes exist, and should write only what differs. `changed` has `USES_*` bits. */
  decorate?(item: ItemContainer, changed: number): void;
}

/** What the stamper asks of its element. */
export interface Presenter extends EventTarget {
  templateFor(type: ItemType): Template | undefined;
  createWrapper(item: ItemContainer): HTMLElement | undefined;
  /** An element to clone in place of calling `createWrapper`, where many wrappers start alike. */
  wrapperModel?(item: ItemContainer): HTMLElement | undefined;
}

/** Between these a row changes template while the user may be working in it. */
const isAtRest = (type: ItemType): boolean => /^(alternating-|selected-)?item$/.test(type);

/** Brings one container at a time up to date, and raises the per-row events afterwards. */
export class Stamper {
  readonly hooks: ItemHook[] = [];
  /** Containers to announce, each followed by whether its nodes are new. */
  private news: (ItemContainer | boolean)[] = [];
  readonly #templates = new Map<ItemType, Template | undefined>();

  constructor(private readonly presenter: Presenter) {}

  /** Starts a render, in which the slots may have other templates. */
  begin(): void {
    this.#templates.clear();
  }

  /**
   * @param changes `USES_*` bits for what changed around the item. Without `USES_STATE`, the hooks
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

    let changed = isRebound ? USES_ALL : item.index === index ? changes : changes | USES_INDEX;
    item.type = type;
    item.index = index;
    item.dataItem = record;
    for (const hook of this.hooks) hook.prepare?.(item);
    if (
      selected !== item.selected ||
      editing !== item.editing ||
      error !== item.error ||
      draft !== item.draft
    ) {
      changed |= USES_STATE;
    }

    const template = this.#templateFor(item.type)!;
    const isNew = template !== item.template;
    const keepsUserState = isNew && formerType !== item.type && isAtRest(formerType) && isAtRest(item.type);
    // Also before a change of template, or a control's outdated value would pass for the user's own.
    if (isNew ? keepsUserState && isRebound : changed & template.uses) item.instance?.update(item, rebind);
    if (isNew) this.stamp(item, template, keepsUserState);
    for (const hook of this.hooks) hook.decorate?.(item, isNew ? USES_ALL : changed);
    if ((isNew || isRebound) && type !== 'layout') this.news.push(item, isNew);
  }

  /** Called once the nodes are in place, so that listeners can measure and focus them. */
  announce(): void {
    const { news, presenter } = this;
    this.news = [];
    for (let at = 0; at < news.length; at += 2) {
      const detail = { item: news[at] as ItemContainer };
      if (news[at + 1]) presenter.dispatchEvent(new ItemCreatedEvent(detail));
      presenter.dispatchEvent(new ItemDataBoundEvent(detail));
    }
  }

  /** Drops the announcements of a render that failed. */
  forget(): void {
    this.news = [];
  }

  #templateFor(type: ItemType): Template | undefined {
    let template = this.#templates.get(type);
    if (!template) this.#templates.set(type, (template = this.presenter.templateFor(type)));
    return template;
  }

  private stamp(item: ItemContainer, template: Template, keepsUserState: boolean): void {
    const former = item.instance;
    const model = !former && template instanceof CompiledTemplate && this.presenter.wrapperModel?.(item);
    const instance = model ? template.instantiateInside(model, item) : template.instantiate(item);
    item.template = template;
    item.instance = instance;
    if (model) item.wrapper = instance.first.parentElement!;
    else if (former) {
      const restore = keepsUserState ? noteUserState(former) : undefined;
      insertRange(instance, former.first);
      removeRange(former);
      restore?.(instance);
    } else if ((item.wrapper = this.presenter.createWrapper(item))) {
      item.wrapper.append(detachedNodeOf(instance));
      claimRange(item, item);
    }
  }
}
