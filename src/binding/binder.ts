import type { PropertyValues, ReactiveController } from 'lit';
import { DeclarationsController } from '../base/declarations.js';
import { ParametersController } from '../base/parameters.js';
import { ProblemsController } from '../base/problems.js';
import { ReferencesController } from '../base/references.js';
import type { DataboundError } from '../core/errors.js';
import { MAX_NESTING } from '../core/limits.js';
import { latestResult, type Fields } from '../core/values.js';
import type { SourceChange } from '../data/data-source.js';
import { sortToText } from '../data/view/sort.js';
import { mergeDescriptors } from '../descriptors/merge.js';
import { keyReader, type KeyReader } from '../descriptors/records.js';
import type { TypeDescriptor } from '../descriptors/types.js';
import { USES_DATA, USES_LIST, USES_STATE, type Environment, type List } from '../expression/scope.js';
import type { VirtualController } from '../features/virtual/virtual.js';
import { holdsSvg } from '../template/content.js';
import { scopeOf } from '../template/ownership.js';
import { depthOf, tooDeep } from '../template/parts/structure.js';
import { BindEvents } from './bind-events.js';
import type { DataBoundElement } from './binding-element.js';
import { CommandsController } from './commands.js';
import { DataController } from './data.js';
import { ListRenderer, type Scene } from './list-renderer.js';
import { PagingController } from './paging.js';
import { Slots } from './slots.js';
import { compileOptionsOf, inheritEnvironment } from './surroundings.js';
import { ViewController } from './view.js';

/** Runs one element's binds: declarations, then data, then the view, then rows, then events. */
export class Binder implements ReactiveController {
  readonly list: List;
  readonly declarations: DeclarationsController;
  readonly problems: ProblemsController;
  readonly commands: CommandsController;
  readonly data: DataController;
  readonly paging = new PagingController();
  readonly slots: Slots;
  readonly renderer: ListRenderer;
  keyField: string | undefined;
  keyOf: KeyReader = keyReader();
  /** A failed save, which the error slot shows until the editor closes or tries again. */
  saveError?: DataboundError;
  /** The values of the element's own parameters. It is the same object until one changes. */
  ownParams?: Fields;
  /** Counts the times that a parameter, its own or its source's, asked for other records. */
  queryCount = 0;
  virtual?: VirtualController;

  private readonly parameters: ParametersController;
  private readonly references: ReferencesController;
  private readonly view: ViewController;
  private readonly events: BindEvents;
  private readonly nested = new Set<Binder>();
  private outerBinder?: Binder;
  private isRequested = true;
  private stale: Set<unknown> | true = new Set();
  /** Counts the changes that no property shows, after which every expression may have a new value. */
  private revision = 0;
  private renderedContext?: object;
  private virtualCode?: Promise<unknown>;
  /** No row's state or look can have changed, so rows whose record stayed need no attention. */
  hasOnlyNewData = false;
  private hasPlaceholder = true;
  private readonly latestContext = latestResult<object>();
  private readonly latestDescriptor = latestResult<TypeDescriptor | undefined>();

  constructor(private readonly host: DataBoundElement) {
    const environment: Environment = {
      element: host,
      values: [],
      params: {},
      warn: (code, message) => this.problems.warn(code, message),
      fail: (error) => {
        const reported = this.problems.report(error);
        environment.error ??= reported;
      },
    };
    this.list = { environment, records: [], items: [], count: 0 };
    this.problems = new ProblemsController(host, this.refresh);
    this.declarations = new DeclarationsController(host, this.request);
    this.parameters = new ParametersController(host, this.declarations, this.request);
    this.references = new ReferencesController(host, this.request);
    this.commands = new CommandsController(host, (error) => {
      this.problems.reset();
      this.problems.report(error);
    });
    this.data = new DataController(host, (change) => this.noteChange(change));
    this.view = new ViewController(host, this.data, this.paging);
    this.slots = new Slots(host, this.request);
    this.renderer = new ListRenderer(host, this.list);
    this.events = new BindEvents(host);
    host.addController(this);
  }

  get isLoading(): boolean {
    return Boolean(this.data.pending ?? this.slots.pending);
  }

  hostConnected(): void {
    this.outerBinder = (scopeOf(this.host)?.list.environment.element as DataBoundElement | undefined)?.binder;
    this.outerBinder?.nested.add(this);
    this.request();
  }

  hostDisconnected(): void {
    this.outerBinder?.nested.delete(this);
  }

  /** Asks for a bind, in which rows that nothing has changed for are left alone. */
  readonly request = (): void => {
    this.isRequested = true;
    this.host.requestUpdate();
  };

  /** Asks for a bind that evaluates every expression again. */
  readonly refresh = (): void => {
    this.revision++;
    this.request();
  };

  /** Asks for a bind that reads the data again and binds every row again. */
  rebind(refetch = false): void {
    this.stale = true;
    this.data.invalidate(refetch);
    this.slots.retry();
    this.paging.forgetEnd();
    this.refresh();
  }

  /** Asks for a bind after the records changed. Those changed in place are bound again. */
  noteChange(change?: SourceChange): void {
    if (change) {
      if (change.isNewQuery) this.startQuery();
      this.paging.forgetEnd();
      for (const record of change.records ?? []) if (this.stale !== true) this.stale.add(record);
      this.revision++;
    }
    this.request();
  }

  /** Resolves when the current load and the lists nested in this one are done. */
  async settled(): Promise<void> {
    await (this.data.pending ?? this.slots.pending);
    await Promise.all(Array.from(this.nested, ({ host }) => host.updateComplete));
  }

  /** Raises `data-binding` if this update is to bind, and returns whether it is. */
  begin(changed: PropertyValues): boolean {
    if (changed.has('scope')) this.revision++;
    if (changed.has('dataSource')) this.data.invalidate();
    this.declarations.flush();
    this.hasOnlyNewData = !this.isRequested && changed.size === 1 && changed.has('dataSource');
    this.isRequested ||= changed.size > 0;
    if (!this.isRequested || !this.host.isConnected) return false;
    // Not in `bind`, which runs before and after a load, and would say everything twice.
    if (!this.events.isOpen) this.problems.reset();
    this.events.start();
    this.isRequested = false;
    return true;
  }

  bind(): void {
    const { host, list, renderer } = this;
    const { environment } = list;
    // A row that failed must be evaluated again, or its error would vanish.
    if (environment.error) this.revision++;
    environment.error = undefined;
    const scene: Scene = {
      parent: host,
      outer: scopeOf(host),
      records: null,
      keyOf: this.keyOf,
      isLoading: false,
      saveError: this.saveError,
      changes: this.hasOnlyNewData ? USES_LIST : USES_LIST | USES_STATE,
      stale: this.stale,
    };

    try {
      this.readTemplates(scene);
      this.readData(scene);
      this.render(scene);
      this.virtual?.resume();
    } catch (error) {
      environment.error = this.problems.report(error);
      this.paging.page = environment.page = { ...this.paging.page, count: 0, items: [] };
      list.count = 0;
      this.renderError({ ...scene, records: null });
    }
    this.references.follow(this.data.source, scene.parent);
    host.afterRender();
    this.declarations.skipOutput();
    renderer.stamper.announce();
    if (!this.isLoading && !this.isRequested)
      this.events.finish(list.count, Boolean(this.data.result.records));
  }

  private startQuery(): void {
    this.queryCount++;
    this.paging.index = 0;
    this.paging.forgetEnd();
  }

  private readTemplates(scene: Scene): void {
    const { host, slots } = this;
    const children = this.declarations.all<HTMLTemplateElement>('template');
    const read = (): void =>
      slots.read(
        children.map((template) => [template.slot || 'item', template]),
        host.templates,
        compileOptionsOf(host, scene.parent, this.outerBinder?.slots.options),
      );
    // Once before the parent is known, so that the error slot can say that it is missing.
    read();
    if (depthOf(scene.outer) > MAX_NESTING) throw tooDeep();
    scene.parent = host.findOutputParent();
    if (holdsSvg(scene.parent)) read();
    const stray = slots.compileAll((host.constructor as typeof DataBoundElement).slots);
    if (stray) this.list.environment.fail(stray);
  }

  private readData(scene: Scene): void {
    const { host, list, data, paging } = this;
    const { environment } = list;
    const params = this.parameters.read();
    if (this.ownParams && params !== this.ownParams) this.startQuery();
    this.ownParams = params;
    inheritEnvironment(host, scene.outer, params);

    const declared = this.declarations.descriptor(host.recordType);
    const sortKeys = this.view.serverOrder;
    const given = this.prepareVirtual() ?? host.findData();
    if (given instanceof Promise && given !== host.dataSource) data.waitFor(given);
    else
      data.sync(given, {
        ...paging.window(host.pageSize),
        sort: sortToText(sortKeys),
        sortKeys,
        params: environment.params,
        descriptor: declared,
        ...this.virtual?.queryFor(given),
      });
    if (data.error) throw data.error;
    environment.rowStateOf = data.source?.rowStateOf?.bind(data.source);

    const described = data.result.descriptor;
    list.descriptor = this.latestDescriptor([described, declared], () =>
      described && declared ? mergeDescriptors(described, declared) : (described ?? declared),
    );
    scene.keyField = this.keyField = host.keyField || data.source?.keyField || undefined;
    scene.keyOf = this.keyOf = keyReader(this.keyField, list.descriptor);
    const context = this.latestContext(
      [
        this.revision,
        params,
        scene.outer,
        environment.culture,
        environment.currency,
        list.descriptor,
        this.keyField,
      ],
      () => ({}),
    );
    scene.groups = this.view.apply(list, this.keyOf, scene.outer, context);
    scene.isLoading = this.isLoading;
    if (this.slots.pending) return;
    scene.records = data.result.records && paging.page.items;
    scene.origin = data.result;
    this.virtual?.narrow(scene);
    // The page lay past the end, and an earlier one must be fetched.
    if (data.result.records && !data.pending && paging.index !== paging.page.index) this.request();
    if (context !== this.renderedContext) scene.changes |= USES_DATA;
    this.renderedContext = context;
    this.stale = new Set();
    host.beforeRender();
  }

  /** Gives a promise while the code for `virtual` is on its way. Until then no record is read. */
  private prepareVirtual(): Promise<unknown> | undefined {
    if (!this.host.virtual) {
      this.virtual?.dispose();
      return (this.virtual = this.virtualCode = undefined);
    }
    this.virtualCode ??= import('../features/virtual/virtual.js').then(({ VirtualController }) => {
      this.virtual ??= new VirtualController(this.host);
    });
    return this.virtual ? undefined : this.virtualCode;
  }

  private render(scene: Scene): void {
    const { host } = this;
    const placeholder = this.hasPlaceholder ? [...host.childNodes] : [];
    if (!this.renderer.render(scene)) return;
    this.hasPlaceholder = false;
    // Comments and empty text stay: frameworks mark their places with them.
    for (const node of placeholder) {
      if (node instanceof Element ? host.keepsChild(node) : !(node instanceof Text && node.data.trim()))
        continue;
      node.remove();
      const { slot } = node as Element;
      if (slot)
        this.problems.warn('bad-template', `slot="${slot}" works only on a <template>. Put one around it.`);
    }
  }

  private renderError(scene: Scene): void {
    this.renderer.clear();
    try {
      this.render(scene);
    } catch {
      // The layout or the error slot is broken too, and the first error is the one to mend.
      if (this.slots.drop('layout')) this.renderError(scene);
    }
  }
}
