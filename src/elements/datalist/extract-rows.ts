import type { Slots } from '../../binding/slots.js';
import { DataboundError } from '../../core/errors.js';
import { compileTemplate } from '../../template/compile.js';
import { copyContent } from '../../template/content.js';
import type { Template } from '../../template/template.js';

const extracted = new WeakMap<Template, Template>();

/** A slot's template cut down to the rows of its `<table>`. One that is bare rows already stays as it is. */
export function extractRows(slots: Slots, slot: string): Template | undefined {
  const whole = slots.get(slot);
  const element = whole && !extracted.has(whole) && slots.elementOf(slot);
  if (!whole || !element) return whole && (extracted.get(whole) ?? whole);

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
  extracted.set(whole, compileTemplate(rows, slots.options));
  return extracted.get(whole);
}
