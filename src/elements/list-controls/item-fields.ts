import type { BoundList } from '../../binding/bound-list.js';
import { fragmentOf } from '../../core/dom.js';
import { toText } from '../../core/text.js';
import { orUndefined, readPath } from '../../descriptors/read.js';
import { MapEntry } from '../../descriptors/records.js';
import { USES_ALL, type Evaluator, type Scope } from '../../expression/scope.js';
import { format } from '../../format/format.js';
import { TemplateBuilder } from '../../template/builder.js';
import { textPart } from '../../template/parts/text.js';
import type { Template } from '../../template/template.js';
import type { ListControl } from './list-control.js';

const controlOf = ({ list }: Scope): ListControl => list.environment.element as ListControl;

const read = ({ dataItem, list }: Scope, field: string): unknown =>
  orUndefined(readPath(dataItem, field, list.descriptor));

/** What an item stands for, in the type that its record has it in. */
export function valueOf(item: Scope): unknown {
  const { valueField, textField, boundList } = controlOf(item);
  if (valueField) return read(item, valueField);
  if (boundList.keyField || item.dataItem instanceof MapEntry) return item.key;
  return textField ? read(item, textField) : (read(item, 'value') ?? item.dataItem);
}

/** The first record with each value, short of the values that are `taken`. */
export function distinctItems(records: readonly unknown[], list: BoundList, taken: string[]): unknown[] {
  const seen = new Set(taken);
  return records.filter((dataItem, index) => {
    const value = toText(valueOf({ dataItem, index, key: list.keyOf(dataItem), list }));
    return !seen.has(value) && seen.add(value);
  });
}

export function textOf(item: Scope): string {
  const { textField, textFormat } = controlOf(item);
  const text = textField
    ? read(item, textField)
    : (read(item, item.dataItem instanceof MapEntry ? 'value' : 'text') ?? valueOf(item));
  return textFormat ? format(text, textFormat, item.list.environment) : toText(text);
}

/** A template that is one piece of text. */
export function textTemplate(evaluate: Evaluator): Template {
  const builder = new TemplateBuilder();
  // The text also depends on the element's attributes, which no bit stands for.
  builder.uses = USES_ALL;
  return builder.build(fragmentOf(builder.add(new Text(), textPart(evaluate))));
}
