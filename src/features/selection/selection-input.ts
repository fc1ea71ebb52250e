import type { CommandDetail } from '../../base/events.js';
import {
  containerOf,
  focusTargetOf,
  partsOf,
  showsRecord,
  type ItemContainer,
} from '../../base/item-container.js';
import { indexOfKey, type BoundList } from '../../binding/bound-list.js';
import type { Feature } from '../../binding/feature.js';
import { FOCUSABLE, setAttribute } from '../../core/dom.js';
import { USES_STATE } from '../../expression/scope.js';
import type { SelectedKeys } from './selection.js';

export type SelectionMode = 'none' | 'single' | 'multiple';

/** How a list presents its selection. */
export interface SelectionSurface {
  mode: SelectionMode;
  /** A click anywhere on an item selects it, not only one on a Select button. */
  selectsOnClick: boolean;
  /** Each item has a tick, which nothing changes but what is aimed at it. */
  hasTicks?: boolean;
  /** Whether the record at an index of the page is folded away. */
  skips?(index: number): boolean;
  /** The element with the listbox or grid role. */
  box?: HTMLElement;
  /** What has the tab stop until an item does, if that is not the box. */
  entry?: HTMLElement;
  /** The index that an arrow key leads to. */
  neighbour(index: number, key: string): number | undefined;
}

/** The keys of the page. Those of a folded group are not on show, and a virtual list has holes for what it has not loaded. */
export function keysOnShow({ page, keyOf }: BoundList, surface: SelectionSurface): unknown[] {
  return page.items.flatMap((record, index) => (surface.skips?.(index) ? [] : [keyOf(record)]));
}

const ROWS_PER_PAGE_KEY = 10;

/** Selection by mouse and keyboard, with one tab stop for the whole list. */
export class SelectionInput implements Feature {
  /** The item that has the tab stop. */
  #active?: ItemContainer;
  /** Where a Shift range starts. */
  #anchorKey?: unknown;
  #gesture = { toggles: false, extends: false };
  /** Until there has been a selection, or a way to make one, no row needs marks. */
  #wasUsed = false;
  readonly commands: Feature['commands'] = { select: (detail) => this.#select(detail) };
  readonly #list: BoundList;
  readonly #selection: SelectedKeys;
  readonly #surface: SelectionSurface;

  constructor(list: BoundList, selection: SelectedKeys, surface: SelectionSurface) {
    const host = list.element;
    this.#list = list;
    this.#selection = selection;
    this.#surface = surface;
    list.join(this);
    // Capturing, so that the modifier keys are known by the time that a Select button's command runs.
    for (const type of ['click', 'keydown'] as const)
      host.addEventListener(type, (event) => this.#noteGesture(event), true);
    host.addEventListener('click', (event) => this.#onClick(event));
    host.addEventListener('keydown', (event) => this.#onKey(event));
    host.addEventListener('focusin', (event) => this.#onFocus(event));
    host.addEventListener('mousedown', (event) => {
      // Shift would also select the text between the two clicks.
      if (event.shiftKey && surface.mode === 'multiple' && this.#itemAt(event))
        getSelection()?.removeAllRanges();
    });
  }

  decorateItem(item: ItemContainer, changed = USES_STATE): void {
    if (!(changed & USES_STATE)) return;
    const isOn = this.#surface.mode !== 'none';
    if (isOn || item.selected) this.#wasUsed = true;
    if (!this.#wasUsed || !item.wrapper || !showsRecord(item)) return;
    setAttribute(item.wrapper, 'data-selected', item.selected);
    partsOf(item).forEach((part, at) => {
      setAttribute(part, 'aria-selected', isOn && String(item.selected));
      if (!at && isOn) setAttribute(part, 'tabindex', item === this.#active ? 0 : -1);
    });
  }

  afterUpdate(): void {
    const { box, mode } = this.#surface;
    const list = this.#list;
    const isStale = !this.#active || list.containerFor(this.#active.key) !== this.#active;
    if (isStale || !this.#list.element.matches(':focus-within')) {
      this.#activate(list.containerFor(this.#selection.keys.at(-1)) ?? (isStale ? undefined : this.#active));
    }
    if (box) setAttribute(box, 'aria-multiselectable', mode === 'multiple' && box.role !== null && 'true');
  }

  /** Until an item is active the box has the tab stop, so that choosing the first touches no other row. */
  #activate(item: ItemContainer | undefined): void {
    const { box, entry = box, mode } = this.#surface;
    const former = this.#active;
    this.#active = item;
    for (const changed of former === item ? [] : [former, item]) if (changed) this.decorateItem(changed);
    if (entry)
      setAttribute(entry, 'tabindex', mode !== 'none' && !item && this.#list.containers.length > 0 && 0);
  }

  #itemAt(event: Event): ItemContainer | undefined {
    const item =
      this.#surface.mode === 'none' ? undefined : containerOf(event.target as Node, this.#list.element);
    return item && showsRecord(item) ? item : undefined;
  }

  #noteGesture(event: MouseEvent | KeyboardEvent): void {
    // A finger has no Ctrl key, and a checkbox needs none.
    const alwaysToggles =
      this.#surface.hasTicks ||
      (event as PointerEvent).pointerType === 'touch' ||
      (event.target as Element).matches('[type=checkbox]');
    this.#gesture = { toggles: event.ctrlKey || event.metaKey || alwaysToggles, extends: event.shiftKey };
  }

  #onFocus(event: FocusEvent): void {
    const { box, entry = box } = this.#surface;
    if (event.target === entry) focusTargetOf(this.#list.containers[0])?.focus({ preventScroll: true });
    const item = this.#itemAt(event);
    if (item) this.#activate(item);
  }

  #onClick(event: MouseEvent): void {
    const item = this.#itemAt(event);
    const control = (event.target as Element).closest(`${FOCUSABLE}, label, [data-command]`);
    const isOnControl = control && control !== focusTargetOf(item) && item?.wrapper?.contains(control);
    const { selectsOnClick, hasTicks } = this.#surface;
    if (item && selectsOnClick && !hasTicks && !isOnControl && !item.editing) this.#command('select', item);
  }

  #onKey(event: KeyboardEvent): void {
    const item = this.#itemAt(event);
    const target = event.target as Element;
    const isOnItem = target === focusTargetOf(item);
    // A text box or a select needs these keys for itself.
    if (
      !item ||
      event.defaultPrevented ||
      event.altKey ||
      !(isOnItem || target.matches('a, button, .x-tick input'))
    )
      return;
    const { items: records } = this.#list.page;
    const { key } = event;
    const { toggles, extends: isExtending } = this.#gesture;
    const last = records.length - 1;
    const jumps: Record<string, number> = {
      Home: 0,
      End: last,
      PageUp: Math.max(item.index - ROWS_PER_PAGE_KEY, 0),
      PageDown: Math.min(item.index + ROWS_PER_PAGE_KEY, last),
    };

    if (key.startsWith('Arrow') || key in jumps) {
      let index = jumps[key] ?? this.#surface.neighbour(item.index, key);
      const step = key === 'Home' || (key !== 'End' && index! > item.index) ? 1 : -1;
      while (index !== undefined && this.#surface.skips?.(index)) index += step;
      if (index === item.index && !(key in jumps)) return;
      if (index !== undefined && index >= 0 && index <= last) this.#moveTo(index, isExtending || !toggles);
    } else if (
      (event.ctrlKey || event.metaKey) &&
      key.toLowerCase() === 'a' &&
      this.#surface.mode === 'multiple'
    ) {
      this.#selection.choose(keysOnShow(this.#list, this.#surface));
    } else if (isOnItem && (key === ' ' || key === 'Enter')) {
      this.#gesture.toggles ||= key === ' ';
      const editButton = key === 'Enter' && item.find('[data-command=edit i]');
      if (editButton) editButton.click();
      else this.#command('select', item);
    } else return;
    event.preventDefault();
  }

  #moveTo(index: number, selects: boolean): void {
    const host = this.#list.element;
    const arrive = (): void => {
      const item = this.#list.containers.find((candidate) => candidate.index === index);
      focusTargetOf(item)?.focus({ preventScroll: true });
      if (item && selects) this.#command('select', item);
    };
    host.scrollToIndex(index);
    // A virtual list may have to fetch the record first.
    if (index in this.#list.page.items) arrive();
    else void host.updateComplete.then(arrive);
  }

  #command(name: string, item: ItemContainer): void {
    this.#list.raiseCommand(name, item, item.wrapper!);
  }

  /** A virtual list has holes for what a server has not sent, and a range must not leave those out unseen. */
  #isLoadedBetween(key: unknown, index: number): boolean {
    const other = indexOfKey(this.#list, key);
    return !this.#list.page.items.slice(Math.min(other, index), Math.max(other, index)).includes(undefined);
  }

  #select({ item, key }: CommandDetail): void {
    const selection = this.#selection;
    const surface = this.#surface;
    const gesture = this.#gesture;
    this.#gesture = { toggles: false, extends: false };
    if (!showsRecord(item)) return;
    const others = selection.keys.filter((chosen) => chosen !== key);
    const keys = surface.mode === 'multiple' && gesture.extends ? keysOnShow(this.#list, this.#surface) : [];
    const [anchor, at] = [keys.indexOf(this.#anchorKey ?? selection.keys.at(-1)), keys.indexOf(key)];
    if (anchor >= 0 && this.#isLoadedBetween(keys[anchor], item.index)) {
      const range = keys
        .slice(Math.min(anchor, at), Math.max(anchor, at) + 1)
        .filter((other) => other !== key);
      selection.choose([...(gesture.toggles ? others : []), ...range, key]);
      this.#anchorKey = keys[anchor];
    } else {
      this.#anchorKey = key;
      if (surface.mode !== 'multiple' || !gesture.toggles) selection.choose([key]);
      else selection.choose(item.selected ? others : [...others, key]);
    }
  }
}
