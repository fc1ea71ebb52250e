// Messages at their fields: which control each belongs to, and how it is shown there.
import type { ItemContainer } from '../../base/item-container.js';
import { h, setAttribute, setAttributes, uniqueId } from '../../core/dom.js';
import type { FieldFaults } from '../../core/errors.js';
import { labelOf } from '../../descriptors/fields.js';
import { findProperty, looseName } from '../../descriptors/read.js';
import type { TypeDescriptor } from '../../descriptors/types.js';
import type { Control } from '../../template/controls.js';
import { boundControls } from '../../template/extract.js';
import { findAllIn } from '../../template/ranges.js';
import { isValid, NATIVE_CONTROLS, reveal } from './validation.js';

/** What was added to an item, to take away when its messages change. */
const shownIn = new WeakMap<ItemContainer, { faults: string; instance: unknown; undo: (() => void)[] }>();

/** Servers spell a field in their own way, and name a look-up by its record where the field holds its id. */
function findPath(name: string, paths: readonly string[]): string | undefined {
  const wanted = looseName(name);
  const tests: ((path: string) => boolean)[] = [
    (path) => path === wanted,
    (path) => path === `${wanted}id` || `${path}id` === wanted,
    (path) => wanted.startsWith(`${path}.`) || path.startsWith(`${wanted}.`),
  ];
  return tests.map((test) => paths.find((path) => test(looseName(path)))).find((path) => path !== undefined);
}

/** Shares messages out among an item's controls. Those with no control come back as one text, each after its field's label. */
export function placeFaults(
  faults: FieldFaults,
  item: ItemContainer,
  fields: TypeDescriptor,
): { placed: FieldFaults; unplaced: string } {
  const paths = [...boundControls(item)]
    .filter(([, [control]]) => control!.type !== 'hidden')
    .map(([path]) => path);
  const placed = new Map<string, string>();
  const unplaced: string[] = [];
  for (const [name, message] of Object.entries(faults)) {
    const path = name ? findPath(name, paths) : undefined;
    if (path !== undefined) placed.set(path, placed.has(path) ? `${placed.get(path)} ${message}` : message);
    else unplaced.push(name ? `${labelOf(findProperty(fields, name) ?? { name })}: ${message}` : message);
  }
  return { placed: Object.fromEntries(placed), unplaced: unplaced.join(' ') };
}

/** The element in which the author's template has put a message, by `$errors`. */
function findPlaced(item: ItemContainer, message: string, taken: Set<Element>): Element | undefined {
  const holders = findAllIn(item, '*').filter(
    (element) =>
      !taken.has(element) &&
      !element.matches('[bind], option') &&
      [...element.childNodes].some((node) => node instanceof Text && node.data === message),
  );
  return holders[0];
}

function showMessage(
  item: ItemContainer,
  controls: readonly Control[],
  message: string,
  taken: Set<Element>,
): (() => void)[] {
  const undo: (() => void)[] = [];
  let note = findPlaced(item, message, taken);
  if (!note) {
    const added = (note = h('small', { class: 'x-fault' }, message));
    const last = controls.at(-1)!;
    // Beside a label and not in it, so that the message is not part of the control's name.
    const label = last.closest('label');
    (label && item.nodes.some((node) => node.contains(label)) ? label : last).after(added);
    undo.push(() => added.remove());
  }
  taken.add(note);
  controls.forEach(reveal);
  const id = (note.id ||= uniqueId());
  for (const control of controls.flatMap((one) => [
    one,
    ...one.querySelectorAll(`${NATIVE_CONTROLS}, [role$=group]`),
  ])) {
    const describedBy = control.getAttribute('aria-describedby');
    // A list control has no role of its own, and hands its description on to what is inside it.
    const isAround = control.hasAttribute('bind') && control.querySelector(NATIVE_CONTROLS) !== null;
    setAttributes(control, {
      'aria-invalid': !isAround && 'true',
      'aria-describedby': `${id} ${describedBy ?? ''}`.trim(),
    });
    undo.push(() => setAttributes(control, { 'aria-invalid': null, 'aria-describedby': describedBy }));
  }
  return undo;
}

/** Ties each message to its controls, and takes away those that no longer hold. */
export function showMessages(item: ItemContainer, faults: FieldFaults | undefined): void {
  const former = shownIn.get(item);
  if (!former && !faults) return;
  const signature = JSON.stringify(faults ?? {});
  if (former?.faults === signature && former.instance === item.instance) return;
  for (const undo of former?.undo ?? []) undo();
  const taken = new Set<Element>();
  const undo = [...boundControls(item)].flatMap(([path, controls]) =>
    faults && Object.hasOwn(faults, path) ? showMessage(item, controls, faults[path]!, taken) : [],
  );
  if (item.wrapper) setAttribute(item.wrapper, 'data-faulty', undo.length > 0);
  shownIn.set(item, { faults: signature, instance: item.instance, undo });
}

export function focusFirstFault(item: ItemContainer, faults: FieldFaults): void {
  const [, controls] = [...boundControls(item)].find(([path]) => Object.hasOwn(faults, path)) ?? [];
  controls?.forEach(reveal);
  (controls?.find((control) => !isValid(control)) ?? controls?.[0])?.focus();
}
