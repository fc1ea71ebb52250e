// What a facet shows, whether a search provider or a list is behind it.
import type { FieldType } from '../../../descriptors/types.js';
import type { ValueChoice } from '../../../features/query/field-summary.js';
import type { SearchRange } from '../../../search/range.js';

export interface FacetModel {
  /** Whether there is anything to filter yet. */
  readonly isReady: boolean;
  /** The heading, where the facet has no `label`. */
  readonly label: string;
  /** The field's type, where it is known. */
  readonly type: FieldType | undefined;
  /** The ends that are chosen. */
  range: SearchRange;
  /** The text that the field must contain. Only a list has one. */
  contains?: string;
  /** The values to offer. A chosen one is always among them, or a visitor could not undo the choice. */
  choices(chosen: readonly string[]): readonly ValueChoice[];
  /** The least and the greatest number that there is, where that is known. */
  extent(): [number, number] | undefined;
  /** Has the count of matches announced from this facet, where nothing else on the page does that. */
  announceFrom?(facet: Element): void;
}
