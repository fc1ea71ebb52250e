import type { PropertyValues, ReactiveController } from 'lit';
import { DeclarationsController } from '../base/declarations.js';
import { ProblemsController } from '../base/problems.js';
import { ReferencesController } from '../base/references.js';
import { settingsListeners } from '../core/config.js';
import { DataboundError } from '../core/errors.js';
import { MAX_NESTING } from '../core/limits.js';
import {
  USES_ALL,
  USES_DATA,
  USES_LIST,
  USES_STATE,
  type Environment,
  type List,
} from '../expression/scope.js';
import { hasBindCode, loadBindCode } from '../template/bind-code.js';
import { holdsSvg } from '../template/content.js';
import { scopeOf } from '../template/ownership.js';
import { depthOf, tooDeep } from '../template/parts/structure.js';
import { Arrivals } from './arrivals.js';
import { BindEvents } from './bind-events.js';
import type { BoundList, ListHost } from './bound-list.js';
import { CommandsController } from './commands.js';
import { Features } from './feature.js';
import { ListAccess } from './list-access.js';
import { ListRenderer, type ListPresenter, type Scene } from './list-renderer.js';
import type { PagingController } from './paging.js';
import { RecordsController, type BindSettings } from './records.js';
import { Slots, type TemplateSources } from './slots.js';
import { NOTHING_STALE, Staleness } from './staleness.js';
import { createList, delimitersOf } from './surroundings.js';

/** What a bind asks of its element. */
export interface BindHost extends ListHost, BindSettings, ListPresenter {
  templates: TemplateSources | undefined;
  findOutputParent(): Element;
  keepsChild(child: Element): boolean;
  awaitsChoice(): boolean;
  whenRenderable?(): Promise<unknown> | undefined;
  beforeRender(): void;
  afterRender(): void;
}

/** Runs one element's binds: templates, then records, then rows, then events. */
export class Binder implements ReactiveController {
  /** What features see of it. */
  readonly boundList: BoundList;

  readonly #host: BindHost;
  readonly #list: List;
  readonly #features = new Features();
  readonly #staleness = new Staleness();
  readonly #arrivals = new Arrivals();
  readonly #declarations: DeclarationsController;
  readonly #problems: ProblemsController;
  readonly #references: ReferencesController;
  readonly #commands: CommandsController;
  readonly #records: RecordsController;
  readonly #slots: Slots;
  readonly #renderer: ListRenderer;
  readonly #events: BindEvents;
  #siblings?: Environment['nestedLists'];
  #isRequested = true;
  #hasPlaceholder = true;
  /** While there is one, records are fetched and nothing is rendered. */
  #hold?: Promise<unknown>;

  constructor(host: BindHost) {
    const requestBind = (): void => {
      this.#isRequested = true;
      host.requestUpdate();
    };
    const markStale: BoundList['markStale'] = (records) => {
      this.#staleness.mark(USES_DATA, records);
      requestBind();
    };
    const features = this.#features;
    this.#host = host;
    const problems = (this.#problems = new ProblemsController(host, markStale));
    const list = (this.#list = createList(host, problems));
    const declarations = (this.#declarations = new DeclarationsController(host, requestBind));
    const staleness = this.#staleness;
    this.#records = new RecordsController(host, { list, declarations, features, staleness, requestBind });
    this.#references = new ReferencesController(host, requestBind);
    this.#commands = new CommandsController(host, features, problems);
    this.#slots = new Slots(host, requestBind);
    this.#renderer = new ListRenderer(host, list, features);
    this.#events = new BindEvents(host);
    this.boundList = new ListAccess(host, {
      list,
      features,
      declarations,
      problems,
      arrivals: this.#arrivals,
      records: this.#records,
      commands: this.#commands,
      slots: this.#slots,
      renderer: this.#renderer,
      requestBind,
      markStale,
      finishRender: () => this.#finishRender(),
    });
    host.addController(this);
  }

  get paging(): PagingController {
    return this.#records.paging;
  }

  get inlineData(): unknown {
    return this.#declarations.inlineData?.data;
  }

  hostConnected(): void {
    const outer = scopeOf(this.#host)?.list.environment;
    this.#siblings = outer && (outer.nestedLists ??= new Set()).add(this.#host);
    settingsListeners().add(this.boundList.markStale);
    this.boundList.requestBind();
  }

  hostDisconnected(): void {
    this.#siblings?.delete(this.#host);
    settingsListeners().delete(this.boundList.markStale);
    this.#features.run('disconnect');
  }

  hostUpdated(): void {
    this.#features.run('afterUpdate');
  }

  /** Asks for a bind that reads the data again and binds every row again. */
  rebind(refetch = false): void {
    this.#staleness.mark(USES_DATA, 'all');
    this.#records.data.invalidate(refetch);
    this.#slots.retry();
    this.paging.forgetEnd();
    this.boundList.requestBind();
  }

  /** Hears commands from rows that stand outside the element. */
  listenOn(parent: Element, options: AddEventListenerOptions): void {
    this.#commands.listenOn(parent, options);
  }

  /** Takes the output off the page. The next render starts afresh. */
  clear(): void {
    this.#renderer.clear();
  }

  /** Resolves when the current load and the lists nested in this one are done. */
  async settled(): Promise<void> {
    await (this.#records.data.pending ?? this.#slots.pending ?? this.#arrivals.next);
    await Promise.all(Array.from(this.#list.environment.nestedLists ?? [], (list) => list.updateComplete));
  }

  /** Raises `data-binding` if this update is to bind, and returns whether it is. */
  begin(changed: PropertyValues): boolean {
    if (changed.has('scope')) this.#staleness.mark(USES_DATA);
    if (changed.has('dataSource')) this.#records.data.invalidate();
    this.#declarations.flush();
    if (!this.#isRequested && !changed.size) return false;
    // New data alone changes no row's state or look, so rows whose record stayed need no attention.
    const hasOnlyNewData = !this.#isRequested && changed.size === 1 && changed.has('dataSource');
    this.#staleness.mark(hasOnlyNewData ? USES_LIST : USES_LIST | USES_STATE);
    if (!this.#host.isConnected) return false;
    // Not in `bind`, which runs before and after a load, and would say everything twice.
    if (!this.#events.isOpen) this.#problems.reset();
    this.#events.start();
    // A listener may have added a column or a template.
    this.#declarations.flush();
    this.#isRequested = false;
    return true;
  }

  bind(): void {
    const host = this.#host;
    const list = this.#list;
    const { environment } = list;
    // A row that failed must be evaluated again, or its error would vanish.
    if (environment.error) this.#staleness.mark(USES_DATA);
    environment.error = undefined;
    const scene: Scene = {
      parent: host,
      outer: scopeOf(host),
      records: null,
      keyOf: this.boundList.keyOf,
      isLoading: false,
      stale: { ...NOTHING_STALE, changes: USES_ALL },
    };

    this.#hold = host.whenRenderable?.();
    if (this.#hold) this.boundList.waitFor(this.#hold);

    try {
      this.#readTemplates(scene);
      this.#readRecords(scene);
      this.#render(scene);
      this.#features.run('fitRows');
    } catch (error) {
      environment.error = this.#problems.report(error);
      this.paging.page = environment.page = { ...this.paging.page, count: 0, items: [] };
      list.count = 0;
      this.#renderError({ ...scene, records: null });
    }
    const { boundList } = this;
    this.#references.follow(boundList.source, scene.parent);
    this.#finishRender();
    this.#renderer.announce();
    if (!hasBindCode() && this.#willNeedBindCode()) boundList.waitFor(loadBindCode());
    if (!boundList.isLoading && !this.#isRequested) this.#events.finish(list.count, boundList.hasData);
  }

  #readTemplates(scene: Scene): void {
    const host = this.#host;
    const slots = this.#slots;
    const { environment } = this.#list;
    const children = this.#declarations.all<HTMLTemplateElement>('template');
    const delimiters = (environment.delimiters = delimitersOf(host, scene.outer));
    const read = (): void =>
      slots.read(children, host.templates, { delimiters, isSvg: holdsSvg(scene.parent) });
    // Once before the parent is known, so that the error slot can say that it is missing.
    read();
    if (depthOf(scene.outer) > MAX_NESTING) throw tooDeep();
    scene.parent = host.findOutputParent();
    if (holdsSvg(scene.parent)) read();
    const stray = slots.compileAll((host.constructor as unknown as { slots: readonly string[] }).slots);
    if (stray) environment.fail(stray);
  }

  #readRecords(scene: Scene): void {
    const host = this.#host;
    const records = this.#records;
    const { boundList } = this;
    scene.groups = records.read(scene.outer);
    scene.keyField = records.keyField;
    scene.keyOf = records.keyOf;
    scene.isLoading = boundList.isLoading;
    if (this.#slots.pending ?? this.#hold) return;

    scene.records = boundList.hasData ? boundList.page.items : null;
    scene.awaitsChoice = !boundList.hasData && host.awaitsChoice();
    scene.stale = this.#staleness.take();
    for (const feature of this.#features.all) feature.shapeScene?.(scene);
    scene.isLoading = boundList.isLoading;
    records.settlePage(scene);
    this.#features.run('beforeRender');
    host.beforeRender();
    if (boundList.records.length && !host.templateFor('item')) {
      throw new DataboundError(
        'missing-template',
        'there is no item template. Add a <template> child, or set templates.item.',
      );
    }
  }

  #render(scene: Scene): void {
    const placeholder = this.#hasPlaceholder ? [...this.#host.childNodes] : [];
    if (this.#hold || !this.#renderer.render(scene)) return;
    this.#hasPlaceholder = false;
    for (const node of placeholder) {
      // Comments and empty text stay: frameworks mark their places with them.
      const isVisibleText = node instanceof Text && node.data.trim();
      const stays = node instanceof Element ? this.#host.keepsChild(node) : !isVisibleText;
      if (stays) continue;
      node.remove();
      const { slot } = node as Element;
      if (slot)
        this.#problems.warn('bad-template', `slot="${slot}" works only on a <template>. Put one around it.`);
    }
  }

  #renderError(scene: Scene): void {
    this.#renderer.clear();
    try {
      this.#render(scene);
    } catch {
      // The layout or the error slot is broken too, and the first error is the one to mend.
      if (this.#slots.drop('layout')) this.#renderError(scene);
    }
  }

  /** A row may change its template with typing in it, and a listener may have added a `bind` control. */
  #willNeedBindCode(): unknown {
    const slots = this.#slots;
    return (
      slots.has('alternating-item') ||
      slots.has('selected-item') ||
      this.boundList.containers[0]?.find('[bind]')
    );
  }

  #finishRender(): void {
    this.#features.run('afterRender');
    this.#host.afterRender();
    this.#declarations.skipOutput();
  }
}
