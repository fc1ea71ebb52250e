import type { DeclarationsController } from '../base/declarations.js';
import { ParametersController } from '../base/parameters.js';
import { toText } from '../core/text.js';
import { latestResult, type Fields } from '../core/values.js';
import type { SourceChange } from '../data/data-source.js';
import { sortToText } from '../data/view/sort.js';
import { withDeclarations } from '../descriptors/declarations.js';
import { keyReader, type KeyReader } from '../descriptors/records.js';
import type { TypeDescriptor } from '../descriptors/types.js';
import { USES_DATA, type Group, type List, type Scope } from '../expression/scope.js';
import type { ListIdentity } from './bound-list.js';
import { DataController, type DataHost, type DataQuery } from './data.js';
import type { Features } from './feature.js';
import type { Scene } from './list-renderer.js';
import { PagingController } from './paging.js';
import { NEW_RECORDS, type Staleness } from './staleness.js';
import { inheritEnvironment, placeOf, serialOf, type Surrounded } from './surroundings.js';
import { serverOrderOf, ViewController, type ViewHost } from './view.js';

/** The properties by which an element says which records it shows. */
export interface BindSettings extends DataHost, ViewHost, Surrounded {
  source: string;
  keyField: string;
  recordType: string;
  dataSource: unknown;
  /** The data that the element was given, if it was given any other than by `src`. */
  findData(): unknown;
}

/** The parts of the binder that reading the records works with. */
export interface RecordsOwner {
  list: List;
  declarations: DeclarationsController;
  features: Features;
  staleness: Staleness;
  requestBind(): void;
}

/** The data half of a bind: parameters, then data, then keys, then the view and its page. */
export class RecordsController {
  readonly data: DataController;
  readonly paging = new PagingController();
  identity: ListIdentity = { origin: '', params: {}, sourceParams: undefined };
  isSwitching = false;
  keyField: string | undefined;
  keyOf: KeyReader = keyReader();

  readonly #host: BindSettings;
  readonly #owner: RecordsOwner;
  readonly #parameters: ParametersController;
  readonly view: ViewController;
  readonly #latestIdentity = latestResult<ListIdentity>();
  readonly #latestDescriptor = latestResult<TypeDescriptor | undefined>();
  #params?: Fields;
  /** How often a source that shows no parameters has said that its records are others. */
  #queryCount = 0;

  constructor(host: BindSettings, owner: RecordsOwner) {
    this.#host = host;
    this.#owner = owner;
    this.#parameters = new ParametersController(host, owner.declarations, owner.requestBind);
    this.data = new DataController(host, owner.requestBind, (change) => this.#onSourceChange(change));
    this.view = new ViewController(host, this.data, this.paging, owner);
  }

  /** Fills in the list and its page. Returns the group of each record of the page. */
  read(outer: Scope | undefined): readonly Group[] | undefined {
    const host = this.#host;
    const { list, declarations, staleness } = this.#owner;
    const { environment } = list;
    const { data } = this;
    const params = this.#readParameters();
    inheritEnvironment(host, environment, outer, params);

    const declared = declarations.descriptor(host.recordType);
    this.#requestData(declared);
    const wanted = this.#identify(params, outer);
    if (!data.pending) this.identity = wanted;
    environment.origin = this.identity.origin;
    this.isSwitching = wanted.origin !== this.identity.origin;
    if (data.error) throw data.error;

    const { source, result } = data;
    environment.rowStateOf = source?.rowStateOf?.bind(source);
    list.descriptor = this.#latestDescriptor([result.descriptor, declared], () =>
      withDeclarations(result.descriptor, declared),
    );
    this.keyField = host.keyField || source?.keyField || undefined;
    this.keyOf = keyReader(this.keyField, list.descriptor);

    const { culture, currency } = environment;
    staleness.watch(USES_DATA, [params, outer, culture, currency, list.descriptor, this.keyField]);
    staleness.watch(NEW_RECORDS, [result, this.keyField]);
    return this.view.apply(list, this.keyOf, outer);
  }

  /** Takes in what the features made of the scene, and asks again if the page lay past the end. */
  settlePage({ records, extent }: Scene): void {
    const { list, requestBind } = this.#owner;
    const { data, paging } = this;
    if (!records) return;
    if (extent) {
      list.environment.page = Object.assign(paging.slice(records, 0), { isCountExact: extent.isExact });
      list.count = extent.count;
    }
    if (!data.pending && paging.index !== paging.page.index) requestBind();
  }

  #readParameters(): Fields {
    const params = this.#parameters.read();
    if (this.#params && params !== this.#params) this.paging.restart();
    this.#params = params;
    return params;
  }

  /** Records that the page gives as a property have no address, so new ones are the same list, refreshed. */
  #identify(params: Fields, outer: Scope | undefined): ListIdentity {
    const { source, url } = this.data;
    const { source: sourceId, member } = this.#host;
    const sourceParams = source?.params;
    const parts = [
      url,
      sourceId || serialOf(source),
      member,
      source?.src,
      sourceParams,
      this.#queryCount,
      placeOf(outer),
    ];
    return this.#latestIdentity([params, ...parts], () => ({ origin: toText(parts), params, sourceParams }));
  }

  #requestData(descriptor: TypeDescriptor | undefined): void {
    const host = this.#host;
    const { list, features } = this.#owner;
    // Every feature is asked, so that their code loads side by side.
    const arrival = features.all.map((feature) => feature.whenReady?.()).find(Boolean);
    const given = arrival ?? host.findData();
    if (given instanceof Promise && given !== host.dataSource) return this.data.waitFor(given);

    const sortKeys = serverOrderOf(host);
    const request: DataQuery = {
      ...this.paging.window(host.pageSize),
      sort: sortToText(sortKeys),
      sortKeys,
      params: list.environment.params,
      descriptor,
      warn: list.environment.warn,
    };
    for (const feature of features.all) feature.shapeRequest?.(request, given);
    this.data.sync(given, request);
  }

  #onSourceChange({ isNewQuery, records }: SourceChange): void {
    if (isNewQuery) {
      if (!this.data.source?.params) this.#queryCount++;
      this.paging.restart();
    }
    this.paging.forgetEnd();
    this.#owner.staleness.mark(USES_DATA, records);
    this.#owner.requestBind();
  }
}
