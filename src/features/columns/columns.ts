import { isEditor, type ItemType } from '../../base/item-container.js';
import type { BoundList } from '../../binding/bound-list.js';
import type { Feature } from '../../binding/feature.js';
import { settings } from '../../core/config.js';
import { DataboundError } from '../../core/errors.js';
import { oneOf } from '../../core/one-of.js';
import { latestResult } from '../../core/values.js';
import { sampleOf } from '../../descriptors/describe-records.js';
import { isKeyField, labelOf, visibleFields } from '../../descriptors/fields.js';
import { typeOfValue } from '../../descriptors/infer.js';
import { fieldReader, findProperty, orUndefined } from '../../descriptors/read.js';
import type { PropertyDescription } from '../../descriptors/types.js';
import { compileExpression } from '../../expression/compile.js';
import { checkFieldExists } from '../../expression/names.js';
import { USES_DATA, type Evaluator } from '../../expression/scope.js';
import { hasBindCode } from '../../template/bind-code.js';
import { isTemplate } from '../../template/content.js';
import type { KnownFields } from '../fields/known-fields.js';
import {
  COLUMN_SLOTS,
  isCommandsOnly,
  parseCommands,
  parseTotal,
  valuesOf,
  type ColumnPlan,
} from './column-plan.js';
import { settingsOf, type ColumnSettings } from './column-settings.js';
import { ValueStyle } from './value-style.js';

/** A label whose last word says that its numbers are not amounts. */
const IDENTIFIER = /(\b(id|key|code|no|nr|number|year|zip|postcode|phone|fax|sku|isbn|ean|port)\.?|#)$/i;

/** Works out an element's columns from its `<x-column>` children and its records' fields. */
export class Columns implements Feature {
  all: ColumnPlan[] = [];
  readonly #list: BoundList;
  readonly #fields: KnownFields;
  readonly #latest = latestResult<ColumnPlan[]>();
  #styles = new Map<string, ValueStyle>();
  #declared = '';

  constructor(list: BoundList, fields: KnownFields) {
    this.#list = list;
    this.#fields = fields;
    list.join(this);
  }

  /** Compiling starts whatever the templates need, in time for the list to hold its rows back. */
  shapeRequest(): void {
    if (hasBindCode()) return;
    for (const column of this.#list.declarations<ColumnSettings>('x-column')) this.#templatesOf(column);
  }

  /** It throws if a declaration makes no sense. */
  beforeRender(): void {
    const list = this.#list;
    const elements = list.declarations<ColumnSettings>('x-column');
    const templates = elements.map((column) => this.#templatesOf(column));
    this.#declared = JSON.stringify(elements.map(settingsOf));
    const inputs = [
      this.#fields.describe(),
      this.#declared,
      list.keyField,
      list.environment.lookups,
      ...templates.flatMap(Object.values),
    ];
    this.all = this.#latest(inputs, () => {
      const former = this.#styles;
      this.#styles = new Map();
      const declared = elements.map((column, at) => this.#plan(column, templates[at]!, former));
      const shown = declared.filter((_, at) => !elements[at]!.hidden);
      if (!declared.every(isCommandsOnly)) return shown;
      const fields = visibleFields(this.#fields.describe().properties);
      return [...fields.map(({ name }) => this.#plan({ field: name }, {}, former)), ...shown];
    });
  }

  /** What a slot's template is made from. Only editors depend on the types of the fields. */
  inputsFor(type: ItemType, shown: readonly ColumnPlan[] = this.all): unknown[] {
    return [
      this.#declared,
      settings().messages,
      isEditor(type) &&
        JSON.stringify([
          this.#list.keyField,
          this.#list.environment.culture,
          this.all.map(({ field }) => field),
        ]),
      ...shown.flatMap(({ style, header, templates }) => [
        style,
        style.alignmentChanges,
        header,
        ...Object.values(templates),
      ]),
    ];
  }

  #templatesOf(column: ColumnSettings): ColumnPlan['templates'] {
    const { slots } = this.#list;
    const templates: ColumnPlan['templates'] = {};
    for (const template of [...column.children].filter(isTemplate)) {
      const slot = COLUMN_SLOTS.find((name) => name === (template.slot || 'item'));
      if (!slot) {
        throw new DataboundError(
          'unknown-slot',
          `<x-column> has no slot "${template.slot}". Its slots are: ${COLUMN_SLOTS.join(', ')}.`,
        );
      }
      templates[slot] = slots.compile(template);
    }
    return templates;
  }

  #plan(
    column: Partial<ColumnSettings>,
    templates: ColumnPlan['templates'],
    former: Map<string, ValueStyle>,
  ): ColumnPlan {
    const { field: name, value, total, align, sortField } = column;
    const field = name ? this.#findField(name) : undefined;
    const expression = value ? compileExpression(value, `<x-column value="${value}">`) : undefined;
    const format = column.format || field?.attributes?.format;
    const id = JSON.stringify([name, value, format, field?.attributes?.lookup]);
    const style = this.#styles.get(id) ?? former.get(id) ?? new ValueStyle();
    this.#styles.set(id, style);
    const plan: ColumnPlan = {
      settings: column,
      field,
      read: expression?.evaluate ?? (field && shownReaderOf(field)),
      uses: expression?.uses ?? USES_DATA,
      style,
      header: column.header || (field ? labelOf(field) : ''),
      format,
      commands: parseCommands(column.commands),
      total: parseTotal(total),
      sortField: sortField === 'none' ? undefined : sortField || field?.name,
      align: align && oneOf('align', align, ['start', 'center', 'end']),
      templates,
    };
    if (plan.read) this.#learn(plan, Boolean(expression));
    else if (plan.total)
      throw new DataboundError(
        'bad-attribute',
        '<x-column total> has nothing to add up. Give it a field or a value.',
      );
    return plan;
  }

  /** A path into a record is no field of the descriptor's, so its type comes from its values. */
  #findField(name: string): PropertyDescription {
    const list = this.#list;
    const described = findProperty(this.#fields.describe(), name);
    if (described) return described;
    checkFieldExists(list, name, `<x-column field="${name}">`);
    const values = valuesOf(readerOf(name), sampleOf(list.records), list);
    return { name, type: values.map(typeOfValue).find(Boolean) };
  }

  #learn({ field, read, style, format }: ColumnPlan, isComputed: boolean): void {
    const list = this.#list;
    const own = isComputed ? undefined : field;
    const isKey = own && isKeyField(own.name, list.keyField);
    const isIdentifier = Boolean(own && (isKey || IDENTIFIER.test(labelOf({ name: own.name }))));
    const values = valuesOf(read!, sampleOf(list.records), list);
    const hasChanged = style.learn(
      values,
      { type: own?.attributes?.lookup ? 'string' : own?.type, format, isIdentifier },
      list.isServerPaged,
    );
    // Rows whose records stayed the same would otherwise keep the former style.
    if (hasChanged && list.containers.length) list.markStale();
  }
}

function readerOf(name: string): Evaluator {
  const read = fieldReader(name);
  return ({ dataItem, list }) => orUndefined(read(dataItem, list.descriptor));
}

/** Reads a field as its column shows it, which for a look-up is by its text. */
function shownReaderOf(field: PropertyDescription): Evaluator {
  const read = readerOf(field.name);
  if (!field.attributes?.lookup) return read;
  return (scope) => scope.list.environment.lookups?.textReaderOf(field)(read(scope)) ?? read(scope);
}
