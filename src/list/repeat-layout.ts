import { property } from 'lit/decorators/property.js';
import type { RepeatLayout, RepeatSettings } from '../features/layout/layout.js';
import type { RepeatDirection } from '../features/layout/placement.js';
import type { DataBoundElement } from './data-bound-element.js';

// oxlint-disable-next-line typescript/no-explicit-any -- TypeScript asks this of a mixin's constructor.
type Class<Instance> = abstract new (...parameters: any[]) => Instance;

/** Gives an element the `repeat-*` attributes, which a `Layout` reads. */
export function withRepeatLayout<Base extends Class<DataBoundElement>>(
  base: Base,
): Base & Class<RepeatSettings> {
  abstract class WithRepeatLayout extends base {
    /** How many columns the items fill. 0 gives a single column, or a single row when horizontal. */
    @property({ type: Number, attribute: 'repeat-columns' }) repeatColumns = 0;

    /** Whether items run down the columns or along the rows. */
    @property({ attribute: 'repeat-direction' }) repeatDirection: RepeatDirection = 'vertical';

    /** `table` gives equal cells, which a data list frames. `flow` gives bare items at their natural size, and lets a row wrap. */
    @property({ attribute: 'repeat-layout' }) repeatLayout: RepeatLayout = 'table';
  }
  return WithRepeatLayout;
}
