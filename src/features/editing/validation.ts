// Whether what an editor holds may be saved: the browser's constraints, the fields' limits, then their rules.
import type { ItemContainer } from '../../base/item-container.js';
import { setAttribute } from '../../core/dom.js';
import { DataboundError, messageOf } from '../../core/errors.js';
import { inheritedAttribute } from '../../core/lookup.js';
import { defineMessages } from '../../core/messages.js';
import { toText } from '../../core/text.js';
import type { Fields } from '../../core/values.js';
import { holdsNumbers, isNumberType, labelOf } from '../../descriptors/fields.js';
import { findProperty, getProperty } from '../../descriptors/read.js';
import type { FieldType, PropertyDescription, TypeDescriptor } from '../../descriptors/types.js';
import { decimalMarkOf, readTypedNumber } from '../../format/typed-numbers.js';
import type { Control } from '../../template/controls.js';
import { exampleOf, extractValue, writableControls } from '../../template/extract.js';
import { findAllIn } from '../../template/ranges.js';
import { limitFault, limitMessageOf } from './limits.js';
import { holdsDoubtfulNumber, numberText } from './number-inputs.js';
import { ruleFaults } from './rules.js';
import type { Session } from './sessions.js';
import { hasLostTyping } from './unfinished.js';

const text = defineMessages({
  badNumber: 'Type the number again, as in {example}.',
  badDate: '"{value}" is not a date, which {field} must be. Write it as {example}.',
  unfinished: 'This was left unfinished. Type it again.',
});

export const NATIVE_CONTROLS = 'input, select, textarea';

type Validatable = HTMLElement &
  Partial<Pick<HTMLInputElement, 'validity' | 'validationMessage' | 'willValidate' | 'reportValidity'>>;

export const isValid = (control: Validatable): boolean =>
  !control.willValidate || Boolean(control.validity?.valid);

/** Opens each closed `<details>` around a control, which could else show no message and take no focus. */
export function reveal(control: Element): void {
  const closed = control.closest<HTMLDetailsElement>('details:not([open])');
  if (!closed) return;
  closed.open = true;
  reveal(closed);
}

export interface Check {
  values: Fields;
  faults: Record<string, string>;
  /** Set if some text is not of its field's type. */
  unreadable?: DataboundError;
}

/** What the browser holds against a field's controls. A list control has native ones inside it. */
function nativeFault(
  controls: readonly Control[],
  field: PropertyDescription | undefined,
): string | undefined {
  const natives = controls.flatMap((control): Validatable[] => [
    control,
    ...control.querySelectorAll<HTMLElement>(NATIVE_CONTROLS),
  ]);
  const invalid = natives.find((native) => !isValid(native));
  if (!invalid) return undefined;
  const { valueMissing, badInput, customError } = invalid.validity!;
  return (!valueMissing && !badInput && !customError && limitMessageOf(field)) || invalid.validationMessage;
}

function readEditor(
  item: ItemContainer,
  path: string,
  controls: readonly Control[],
  type?: FieldType,
): unknown {
  if (controls.some(holdsDoubtfulNumber))
    throw new DataboundError('bad-value', numberText(item.list.environment.culture, 'doubtfulNumber'));
  const value = extractValue(item, path, controls, type);
  // No record has the key "".
  const isNoChoice = value === '' && findProperty(item.list.descriptor, path)?.attributes?.lookup;
  return isNoChoice && getProperty(item.dataItem, path) !== '' ? null : value;
}

/** The reader of dates words its own error in English, since every page loads it and few need a language. */
function otherMessage(path: string, control: Control, error: unknown): string {
  const message = messageOf(error);
  if (!message.includes('" is not a date, ')) return message;
  return text(control, 'badDate', {
    value: toText(control.value).trim(),
    field: path,
    example: '2026-12-31',
  });
}

/** The number is asked for again, since a number input may show one that looks fine, and is not what was typed. */
function unreadableMessage(
  item: ItemContainer,
  path: string,
  control: Control,
  type: FieldType | undefined,
  error: unknown,
): string {
  const isNumber =
    control.type === 'number' ||
    isNumberType(type) ||
    holdsNumbers(findProperty(item.list.descriptor, path), exampleOf(item, path));
  if (!isNumber) return otherMessage(path, control, error);
  const mark = decimalMarkOf(inheritedAttribute(control, 'lang') ?? '');
  const request = text(item.list.environment.culture, 'badNumber', {
    example: type === 'integer' ? '1234' : `1234${mark}5`,
  });
  const isNumberBy = (one: string): boolean =>
    readTypedNumber(toText(control.value).trim(), one, false) !== undefined;
  const isDoubtful =
    holdsDoubtfulNumber(control) || (!isNumberBy(mark) && isNumberBy(mark === ',' ? '.' : ','));
  return isDoubtful ? `${numberText(item.list.environment.culture, 'doubtfulNumber')} ${request}` : request;
}

/** Reads an editor and finds its faults, and changes nothing on the page. */
export function findFaults(item: ItemContainer, fields: TypeDescriptor, session: Session): Check {
  const values = new Map<string, unknown>();
  const faults = new Map<string, string>();
  let unreadable: string | undefined;
  for (const [path, controls] of writableControls(item)) {
    const field = findProperty(fields, path);
    let fault = nativeFault(controls, field);
    try {
      if (hasLostTyping(session, path, controls))
        throw new DataboundError('bad-value', text(item.list.environment.culture, 'unfinished'));
      const value = readEditor(item, path, controls, field?.type);
      if (value !== undefined) values.set(path, value);
      fault ||= limitFault(field, value, {
        controls,
        isChanged: !Object.is(value, getProperty(item.dataItem, path)),
      });
    } catch (error) {
      const message = unreadableMessage(item, path, controls[0]!, field?.type, error);
      if (!fault) unreadable ??= `${labelOf(field ?? { name: path })}: ${message}`;
      fault ||= message;
    }
    if (fault) faults.set(path, fault);
  }
  const read = Object.fromEntries(values);
  // A rule may look at any field, so it would mislead while one of them cannot be read.
  for (const [path, message] of unreadable ? [] : ruleFaults(item, read))
    if (!faults.has(path)) faults.set(path, message);
  const found = Object.fromEntries(faults);
  const error = unreadable ? new DataboundError('bad-value', unreadable, { fields: found }) : undefined;
  return { values: read, faults: found, unreadable: error };
}

/** Finds an editor's faults. A control with no `bind` has no place for a message, so the browser reports on that. */
export function checkEditor(
  item: ItemContainer,
  fields: TypeDescriptor,
  session: Session,
): Check & { isBlocked: boolean } {
  const check = findFaults(item, fields, session);
  const bound = writableControls(item).flatMap(([, controls]) => controls);
  const others = findAllIn<Validatable>(item, `${NATIVE_CONTROLS}, [bind]`).filter(
    (native) => !bound.some((control) => control.contains(native)),
  );
  for (const control of others) setAttribute(control, 'aria-invalid', !isValid(control) && 'true');
  const hasFaults = Object.keys(check.faults).length > 0;
  const invalid = others.find((control) => !isValid(control));
  if (invalid) reveal(invalid);
  if (!hasFaults) invalid?.reportValidity?.();
  return { ...check, isBlocked: hasFaults || invalid !== undefined };
}
