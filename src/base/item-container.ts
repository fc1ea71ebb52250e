import type { DataboundError } from '../core/errors.js';
import type { Fields } from '../core/values.js';
import type { Group, List, Scope } from '../expression/scope.js';
import { bindCode } from '../template/bind-code.js';
import { scopeOf } from '../template/ownership.js';
import { findAllIn, nodesOf } from '../template/ranges.js';
import type { Row } from '../template/reconcile.js';
import type { Template, TemplateInstance } from '../template/template.js';

/** The slot that a container stands for. */
export type ItemType =
  | 'header'
  | 'item'
  | 'alternating-item'
  | 'selected-item'
  | 'edit-item'
  | 'insert-item'
  | 'separator'
  | 'footer'
  | 'group'
  | 'detail'
  | 'empty'
  | 'loading'
  | 'error'
  | 'layout'
  | 'status'
  | 'suggestion';

/** One stamped template: a record's row, or a header, separator or other part of a list. */
export class ItemContainer<Item = unknown> implements Scope, Row {
  /**
   * @internal Engines throw away the compiled code for a class once its last object is collected, as when a
   * list is emptied. With one kept for good, the next renders take about half the script time.
   */
  static readonly specimen = new ItemContainer(undefined as never, undefined);

  /** The record. A group heading has the first record of its group. */
  dataItem = undefined as Item;
  /** The position within the page, or -1 for a header or footer. */
  index = -1;
  type: ItemType = 'item';
  key: unknown = undefined;
  selected = false;
  editing = false;
  group: Group | undefined = undefined;
  /** Why this item could not be saved. */
  declare error?: DataboundError;
  /** @internal */
  declare errors?: Readonly<Record<string, string>>;
  /** @internal */
  declare draft?: ReadonlyMap<string, unknown>;
  /** @internal The classes that the list gave the wrapper. */
  classes = '';
  /** @internal */
  position = -1;
  /** @internal */
  template: Template | undefined = undefined;
  /** @internal */
  instance: TemplateInstance | undefined = undefined;
  /** The element that the list put around the template's nodes, if it adds one. */
  wrapper: HTMLElement | undefined = undefined;

  constructor(
    readonly list: List,
    public outer: Scope | undefined,
  ) {}

  /** The container of the outer list's item that this one is inside. */
  get parent(): ItemContainer | undefined {
    return containerAround(this.outer);
  }

  get first(): ChildNode {
    return this.wrapper ?? this.instance!.first;
  }

  get last(): ChildNode {
    return this.wrapper ?? this.instance!.last;
  }

  /** The top-level nodes. */
  get nodes(): ChildNode[] {
    return nodesOf(this);
  }

  /** The first element that matches, the top-level ones included. */
  find<Found extends Element = HTMLElement>(selector: string): Found | null {
    return findAllIn<Found>(this, selector)[0] ?? null;
  }

  /** The values of the `bind` controls, by path, in their fields' types. */
  extractValues(): Fields {
    return this.find('[bind]') ? bindCode().extractValues(this) : {};
  }
}

function containerAround(scope: Scope | undefined): ItemContainer | undefined {
  return !scope || scope instanceof ItemContainer ? scope : containerAround(scope.outer);
}

/** The container that a node was rendered in, if `list` rendered it and not a list nested in it. */
export function containerOf(node: Node, list: Element): ItemContainer | undefined {
  const container = containerAround(scopeOf(node));
  return container?.list.environment.element === list ? container : undefined;
}

const RECORD_TYPES: readonly ItemType[] = ['item', 'alternating-item', 'selected-item', 'edit-item'];

/** Whether a container stands for one of the list's records. */
export const showsRecord = (item: ItemContainer): boolean => RECORD_TYPES.includes(item.type);

export const isEditor = (type: ItemType): boolean => type === 'edit-item' || type === 'insert-item';

/** The elements that stand for an item to assistive technology. A `tbody` is not one; its rows are. */
export function partsOf({ wrapper }: ItemContainer): HTMLElement[] {
  return wrapper instanceof HTMLTableSectionElement ? [...wrapper.rows] : wrapper ? [wrapper] : [];
}

export const focusTargetOf = (item: ItemContainer | undefined): HTMLElement | undefined =>
  item && partsOf(item)[0];
