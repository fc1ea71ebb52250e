import type { ItemType } from '../../base/item-container.js';
import { settings } from '../../core/config.js';
import { DataboundError } from '../../core/errors.js';
import { latestResult } from '../../core/values.js';
import { sampleOf } from '../../descriptors/describe-records.js';
import { typeOfValue } from '../../descriptors/infer.js';
import { fieldReader, findProperty, looseName, orUndefined } from '../../descriptors/read.js';
import type { PropertyDescription } from '../../descriptors/types.js';
import type { Column } from '../../elements/declarations/column.js';
import { compileExpression } from '../../expression/compile.js';
import { checkFieldExists } from '../../expression/names.js';
import { USES_DATA, type Evaluator, type Scope } from '../../expression/scope.js';
import type { EditableList } from '../../list/editable-list.js';
import { compileTemplate } from '../../template/compile.js';
import { isTemplate } from '../../template/content.js';
import { scopeOf } from '../../template/ownership.js';
import type { Template } from '../../template/template.js';
import { labelOf, visibleFields, type BuiltInCommand } from '../editing/editors.js';
import { oneOf } from '../layout/layout.js';
import { Look } from './value-style.js';

const SLOTS = ['item', 'edit-item', 'insert-item', 'header', 'footer'] as const;
const TOTALS = ['sum', 'avg', 'min', 'max', 'count'] as const;

/** A label whose last word says that its numbers are not amounts. */
const IDENTIFIER = /(\b(id|key|code|no|nr|number|year|zip|postcode|phone|fax|sku|isbn|ean|port)\.?|#)$/i;

/** A column as it is shown, whether it was declared or comes from a field. */
export interface ColumnPlan {
  field?: PropertyDescription;
  /** Reads the column's value, if it has one. */
  read?: Evaluator;
  /** `USES_*` bits for `read`. */
  uses: number;
  look: Look;
  header: string;
  format?: string;
  commands: BuiltInCommand[];
  total?: (typeof TOTALS)[number];
  sortField?: string;
  align?: string;
  cellClass?: string;
  readOnly?: boolean;
  templates: Partial<Record<(typeof SLOTS)[number], Template>>;
}

export function parseCommands(commands: string | null | undefined): BuiltInCommand[] {
  const words = commands?.match(/[^\s,]+/g) ?? [];
  return words.map((word) => oneOf('commands', word, ['select', 'edit', 'delete', 'new']));
}

export const isCommandsOnly = ({ read, commands, templates }: ColumnPlan): boolean =>
  commands.length > 0 && !read && !templates.item;

export const isEditor = (type: ItemType | undefined): boolean =>
  type === 'edit-item' || type === 'insert-item';

/** A column's value for each of these records. A record whose value fails is reported by its own row. */
export function valuesOf(read: Evaluator, records: readonly unknown[], host: EditableList): unknown[] {
  const { list, keyOf } = host.binder;
  const scope: Scope = { dataItem: undefined, index: 0, key: undefined, list, outer: scopeOf(host) };
  return records.map((record, index) => {
    scope.dataItem = record;
    scope.index = index;
    scope.key = keyOf(record);
    try {
      return read(scope);
    } catch {
      return undefined;
    }
  });
}

/** Works out an element's columns from its `<x-column>` children and its records' fields. */
export class Columns {
  all: ColumnPlan[] = [];
  readonly #host: EditableList;
  readonly #latest = latestResult<ColumnPlan[]>();
  #looks = new Map<string, Look>();
  #declared = '';

  constructor(host: EditableList) {
    this.#host = host;
  }

  /** Call it before rendering. It throws if a declaration makes no sense. */
  read(): void {
    const host = this.#host;
    const elements = host.binder.declarations.all<Column>('x-column');
    const templates = elements.map((column) => this.#templatesOf(column));
    this.#declared = JSON.stringify(elements.map(settingsOf));
    const inputs = [
      host.describe(),
      this.#declared,
      host.binder.keyField,
      ...templates.flatMap(Object.values),
    ];
    this.all = this.#latest(inputs, () => {
      const former = this.#looks;
      this.#looks = new Map();
      const declared = elements.map((column, at) => this.#plan(column, templates[at]!, former));
      const shown = declared.filter((_, at) => !elements[at]!.hidden);
      if (!declared.every(isCommandsOnly)) return shown;
      const fields = visibleFields(host.describe().properties);
      return [...fields.map(({ name }) => this.#plan({ field: name }, {}, former)), ...shown];
    });
  }

  /** What a slot's template is made from. Only editors depend on the types of the fields. */
  inputsFor(type: ItemType | undefined): unknown[] {
    return [
      this.#declared,
      settings().messages,
      isEditor(type) && JSON.stringify([this.#host.binder.keyField, this.all.map(({ field }) => field)]),
      ...this.all.flatMap(({ look, header, templates }) => [
        look,
        look.reversals,
        header,
        ...Object.values(templates),
      ]),
    ];
  }

  #templatesOf(column: Column): ColumnPlan['templates'] {
    const { slots } = this.#host.binder;
    const templates: ColumnPlan['templates'] = {};
    for (const template of [...column.children].filter(isTemplate)) {
      const slot = SLOTS.find((name) => name === (template.slot || 'item'));
      if (!slot) {
        throw new DataboundError(
          'unknown-slot',
          `<x-column> has no slot "${template.slot}". Its slots are: ${SLOTS.join(', ')}.`,
        );
      }
      const content = slots.contentOf(template);
      templates[slot] = content && compileTemplate(content, slots.options);
    }
    return templates;
  }

  #plan(column: Partial<Column>, templates: ColumnPlan['templates'], former: Map<string, Look>): ColumnPlan {
    const { field: name, value, total, align, sortField } = column;
    const field = name ? this.#findField(name) : undefined;
    const expression = value ? compileExpression(value, `<x-column value="${value}">`) : undefined;
    const format = column.format || field?.attributes?.format;
    const id = JSON.stringify([name, value, format]);
    const look = this.#looks.get(id) ?? former.get(id) ?? new Look();
    this.#looks.set(id, look);
    const plan: ColumnPlan = {
      field,
      read: expression?.evaluate ?? (field && readerOf(field.name)),
      uses: expression?.uses ?? USES_DATA,
      look,
      header: column.header || (field ? labelOf(field) : ''),
      format,
      commands: parseCommands(column.commands),
      total: total === true ? 'sum' : typeof total === 'string' ? oneOf('total', total, TOTALS) : undefined,
      sortField: sortField === 'none' ? undefined : sortField || field?.name,
      align: align && oneOf('align', align, ['start', 'center', 'end']),
      cellClass: column.cellClass,
      readOnly: column.readOnly,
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
    const host = this.#host;
    const { list } = host.binder;
    const described = findProperty(host.describe(), name);
    if (described) return described;
    checkFieldExists(list, name, `<x-column field="${name}">`);
    const values = valuesOf(readerOf(name), sampleOf(list.records), host);
    return { name, type: values.map(typeOfValue).find(Boolean) };
  }

  #learn({ field, read, look, format }: ColumnPlan, isComputed: boolean): void {
    const host = this.#host;
    const { binder } = host;
    const own = isComputed ? undefined : field;
    const isKey = own && binder.keyField?.split(',').map(looseName).includes(looseName(own.name));
    const isIdentifier = Boolean(own && (isKey || IDENTIFIER.test(labelOf({ name: own.name }))));
    const values = valuesOf(read!, sampleOf(binder.list.records), host);
    const hasChanged = look.learn(
      values,
      { type: own?.type, format, isIdentifier },
      Boolean(binder.data.request),
    );
    // Rows whose records stayed the same would otherwise keep the former style.
    if (hasChanged && host.items.length) binder.refresh();
  }
}

function readerOf(name: string): Evaluator {
  const read = fieldReader(name);
  return ({ dataItem, list }) => orUndefined(read(dataItem, list.descriptor));
}

function settingsOf(column: Column): unknown[] {
  const { field, value, header, format, commands, total, sortField, align, cellClass, readOnly, hidden } =
    column;
  return [field, value, header, format, commands, total, sortField, align, cellClass, readOnly, hidden];
}
