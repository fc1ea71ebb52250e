import type { SlotReader } from '../../binding/slots.js';
import { fragmentOf, h } from '../../core/dom.js';
import { DataboundError } from '../../core/errors.js';
import { embed } from '../../features/templates/embed.js';
import { TemplateBuilder } from '../../template/builder.js';
import { copyContent } from '../../template/content.js';
import type { Template } from '../../template/template.js';

/** A slot's template cut down to the rows of its `<table>`, or nothing if it was given as code. */
export function extractRows(slots: SlotReader, slot: string): Template | undefined {
  const element = slots.elementOf(slot);
  if (!element) return undefined;

  const content = copyContent(element, false);
  const table = [...content.children].find((child) => child.localName === 'table');
  if (!table && !content.querySelector('tr, template')) {
    throw new DataboundError(
      'bad-template',
      `with extract-template-rows, the ${slot} template must hold a <table> or <tr> rows.`,
    );
  }
  const rows = document.createElement('template');
  const parts = [...(table ?? content).children].filter((child) => !child.matches('caption, colgroup'));
  rows.content.append(
    ...parts.flatMap((part) => (part.matches('thead, tbody, tfoot') ? [...part.children] : part)),
  );
  return slots.compile(rows);
}

/** A template as one row, with a cell that spans any table. */
export function inWideRow(template: Template): Template {
  const builder = new TemplateBuilder();
  return builder.build(fragmentOf(h('tr', {}, h('td', { colspan: 1000 }, embed(builder, template)))));
}
