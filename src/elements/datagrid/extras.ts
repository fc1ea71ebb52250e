import type { Feature } from '../../binding/feature.js';
import type { ListSource } from '../../data/data-source.js';
import type { ColumnSettings } from '../../features/columns/column-settings.js';
import type { Editing } from '../../features/editing/editing.js';
import { LazyFeature } from '../../features/lazy/lazy-feature.js';
import { showMissingCode } from '../../features/lazy/missing-code.js';
import type { SelectionSurface } from '../../features/selection/selection-input.js';
import type { Toolbar } from '../../features/toolbar/toolbar.js';
import type { Arrangement } from './arrangement/arrangement.js';
import type { GridHost } from './grid-host.js';
import type { RowStates } from './row-states.js';
import type { Summaries } from './summaries/summaries.js';

/** The parts of a grid that load when an attribute or a slot asks for them. */
export interface Extras {
  toolbar: LazyFeature<Toolbar>;
  arrangement: LazyFeature<Arrangement>;
  states: LazyFeature<RowStates>;
  summaries: LazyFeature<Summaries>;
  /** Shows the columns and groups that may hide this control. */
  unhide(control: Element): void;
}

export interface ExtrasContext {
  surface: SelectionSurface;
  editing: Editing;
  defineToolbarTags(): Promise<unknown> | undefined;
}

const isSized = ({ width, pinned }: ColumnSettings): unknown => width || pinned;

/** The `total` attribute alone is an empty text. */
const hasFooter = (column: ColumnSettings): unknown =>
  column.total || column.total === '' || column.querySelector('[slot=footer]');

/** A source that saves each change at once has no states to show. */
const hasRowStates = (data: ListSource | undefined): unknown => data?.rowStateOf && data.batch !== false;

export function addExtras(host: GridHost, { surface, editing, defineToolbarTags }: ExtrasContext): Extras {
  const list = host.boundList;
  const lazy = <Loaded extends Feature>(
    isWanted: () => unknown,
    load: () => Promise<Loaded>,
  ): LazyFeature<Loaded> => new LazyFeature(list, isWanted, load);
  const columns = (): ColumnSettings[] => list.declarations('x-column');
  const isAdjustable = (): boolean => host.resizable || host.columnMenu;

  const ticks = lazy(
    () => host.checkboxes,
    async () => new (await import('./ticks/ticks.js')).Ticks(host, surface),
  );
  const arrangement = lazy(
    () => isAdjustable() || host.responsive || columns().some(isSized),
    async () => new (await import('./arrangement/arrangement.js')).Arrangement(host, editing),
  );
  const summaries = lazy(
    () => host.groupBy || columns().some(hasFooter),
    async () => new (await import('./summaries/summaries.js')).Summaries(host),
  );
  const states = lazy(
    () => hasRowStates(host.findData() as ListSource | undefined),
    async () => new (await import('./row-states.js')).RowStates(host),
  );
  const folding = lazy(
    () => host.collapsible,
    async () => new (await import('./folding.js')).Folding(host, surface),
  );
  lazy(
    // The slots are not read yet when a bind asks what to wait for.
    () => host.templates?.detail ?? list.declarations('template[slot=detail]').length,
    async () => new (await import('./details.js')).Details(host),
  );
  // Without its toolbar a grid still has rows to show, beside the error.
  let lacksToolbar = false;
  const goOnWithout = (cause: unknown): never => {
    lacksToolbar = true;
    showMissingCode(list, cause);
    throw cause;
  };
  const toolbar = lazy(
    () =>
      !lacksToolbar &&
      (host.searchable || host.filterable || host.exportable || host.checkboxes || isAdjustable()),
    async () => {
      const [{ Toolbar }] = await Promise.all([
        import('../../features/toolbar/toolbar.js'),
        defineToolbarTags(),
      ]).catch(goOnWithout);
      return new Toolbar(host, () => ({ bulk: ticks.current?.bar, menu: arrangement.current?.menu }));
    },
  );
  const unhide = (control: Element): void => {
    if (control.closest('[data-x-hidden]')) arrangement.current?.choose({ hidden: [] });
    folding.current?.unfoldAll();
  };
  return { toolbar, arrangement, summaries, states, unhide };
}
