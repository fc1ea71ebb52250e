import type { BoundList } from '../../binding/bound-list.js';
import type { PropertyDescription } from '../../descriptors/types.js';
import type { TemplateBuilder } from '../../template/builder.js';

/** What generating an editor needs to know. */
export interface EditorContext {
  builder: TemplateBuilder;
  list: BoundList;
  isInsert: boolean;
  /** The control for a field, or nothing if the field cannot be edited as text. */
  createControl(field: PropertyDescription, context: EditorContext): HTMLElement | undefined;
}
