import type { ListIdentity } from '../../binding/bound-list.js';
import type { Feature } from '../../binding/feature.js';
import type { Scene } from '../../binding/list-renderer.js';
import { warn } from '../../core/diagnostics.js';
import { toText } from '../../core/text.js';
import { isObject } from '../../core/values.js';
import { pushAddress } from '../../search/address.js';
import { activeFilters } from '../query/filters.js';
import { ownParams, readView, withOwnParams, writeView, type VisitorView } from './format.js';
import { Offers, type AddressHost } from './offers.js';

type Part = keyof VisitorView;

const PARTS: readonly Part[] = ['query', 'filters', 'sort', 'pageIndex', 'pageSize', 'key'];

const textOf = (view: Partial<VisitorView>, part: Part): string => String(writeView({ [part]: view[part] }));

const differences = (view: VisitorView, other: VisitorView): Part[] =>
  PARTS.filter((part) => textOf(view, part) !== textOf(other, part));

const isChoice = (part: Part): boolean => part !== 'pageIndex' && part !== 'key';

/** Those whose lists are on the page. */
const following = new Set<AddressSync>();

/** `sync-url`: keeps a list's view in the address, and follows the address through Back and Forward. */
export class AddressSync implements Feature {
  readonly #host: AddressHost;
  readonly #offers: Offers;
  /** The view that the page starts with. The address holds what differs from it. */
  readonly #start: VisitorView;
  /** The view that the address stands for. */
  #synced: VisitorView;
  /** The list's own parameters, as they were last read or written. */
  #ownText?: string;
  /** What was taken from the address, until the view changes. The page may yet come to offer more of it. */
  #taken?: Partial<VisitorView>;
  /** The list has not yet shown what was taken. */
  #isRestoring = false;
  #shownIdentity?: ListIdentity;
  #wasCommanded = false;
  /** The address was written before the records came, so a page that they do not have is only mended. */
  #isAhead = false;
  #listening?: AbortController;

  constructor(host: AddressHost) {
    this.#host = host;
    this.#offers = new Offers(host);
    this.#offers.noteCurrent();
    this.#synced = this.#start = this.#currentView();
    this.#follow();
  }

  /** Some offers come with the records, as a grid's columns do. No row is shown in an order that is about to go. */
  shapeScene(scene: Scene): void {
    if (this.#isRestoring && this.#takeNewOffers() && !this.#host.boundList.containers.length)
      scene.records = null;
  }

  afterUpdate(): void {
    const host = this.#host;
    const list = host.boundList;
    if (!host.isConnected || this.#follow() || host.isUpdatePending) return;
    if (list.isLoading) return this.#writeAhead();
    if (this.#isRestoring && this.#returnToPage()) return;

    const view = this.#currentView();
    const changed = differences(view, this.#synced);
    if (changed.length) this.#write(view, changed);
    else if (this.#takeNewOffers()) return;
    this.#isRestoring &&= !list.hasData;
    this.#shownIdentity = list.identity;
    this.#wasCommanded = this.#isAhead = false;
  }

  disconnect(): void {
    following.delete(this);
    this.#listening?.abort();
    this.#listening = undefined;
  }

  dispose(): void {
    this.disconnect();
  }

  get #prefix(): string {
    const { syncUrl } = this.#host;
    // A framework may write a boolean attribute in any of these ways.
    return typeof syncUrl === 'string' && !/^(|true|sync-url)$/.test(syncUrl) ? `${syncUrl}.` : '';
  }

  #currentView(): VisitorView {
    const { query, sort, pageIndex, pageSize, selectsOne, selectedKey } = this.#host;
    // With no `key-field` a record is its own key, which no address can hold.
    const key = selectsOne && !isObject(selectedKey) ? toText(selectedKey) : '';
    return { query, filters: this.#currentFilters(), sort: sort ?? '', pageIndex, pageSize, key };
  }

  #currentFilters(): VisitorView['filters'] {
    try {
      return activeFilters(this.#host.filters);
    } catch {
      // The list reports filters that make no sense.
      return {};
    }
  }

  /** Takes the view from the address if that has changed, by Back or by a router. Returns whether it had. */
  #follow(): boolean {
    if (!this.#listening && this.#host.isConnected) this.#listen();
    const ownText = String(ownParams(location.search, this.#prefix));
    if (ownText === this.#ownText) return false;
    this.#ownText = ownText;
    this.#restore(this.#readOffered());
    return true;
  }

  #listen(): void {
    const host = this.#host;
    const listening = (this.#listening = new AbortController());
    const noteCommand = (): void => {
      this.#wasCommanded = true;
      // The update forgets it again, also if the command changes nothing.
      host.requestUpdate();
    };
    addEventListener('popstate', () => this.#follow(), listening);
    host.addEventListener('item-command', noteCommand, listening);
    if ([...following].some((other) => other.#prefix === this.#prefix))
      warn(
        host,
        'bad-attribute',
        'another list keeps its view under the same names in the address. Give each a name, as in sync-url="orders".',
      );
    following.add(this);
  }

  #readOffered(): Partial<VisitorView> {
    return this.#offers.take(readView(new URLSearchParams(this.#ownText)));
  }

  #takeNewOffers(): boolean {
    if (!this.#taken || !this.#ownText) return false;
    const offered = this.#readOffered();
    if (String(writeView(offered)) === String(writeView(this.#taken))) return false;
    this.#restore(offered);
    return true;
  }

  #restore(taken: Partial<VisitorView>): void {
    const host = this.#host;
    const view = { ...this.#start, ...taken };
    const changed = differences(view, this.#currentView());
    // In this order, because a new query turns to the first page.
    for (const part of ['query', 'filters', 'sort', 'pageSize'] as const)
      if (changed.includes(part)) Object.assign(host, { [part]: view[part] });
    host.pageIndex = view.pageIndex;
    if (view.key && taken.pageIndex === undefined) host.selectedKey = view.key;
    else if (changed.includes('key')) host.chooseKeys?.(view.key ? [view.key] : []);
    this.#synced = view;
    this.#taken = taken;
    this.#isRestoring = true;
    host.boundList.requestBind();
  }

  /** A list leaves its page while a master's key or a look-up's texts are on their way. */
  #returnToPage(): boolean {
    const host = this.#host;
    const wanted = this.#taken?.pageIndex;
    const hasLeft = String(differences(this.#currentView(), this.#synced)) === 'pageIndex';
    if (!wanted || !hasLeft || wanted >= host.boundList.page.count) return false;
    host.pageIndex = wanted;
    return true;
  }

  /** A reload or Back must find what the visitor chose, however slow the server is. */
  #writeAhead(): void {
    const view = this.#currentView();
    const changed = differences(view, this.#synced);
    const hasTurned = changed.length > 0 && !this.#isRestoring && !this.#host.boundList.isSwitching;
    if (!hasTurned && !changed.some(isChoice)) return;
    this.#write(view, changed);
    this.#wasCommanded = false;
    this.#isAhead = true;
  }

  #write(view: VisitorView, changed: readonly Part[]): void {
    const own = writeView(this.#partsToWrite(view));
    const address = withOwnParams(location.href, this.#prefix, own);
    const addsEntry = this.#addsEntry(changed);
    this.#offers.noteCurrent();
    this.#synced = view;
    this.#taken = undefined;
    if (address !== location.href) {
      if (addsEntry) pushAddress(address);
      else history.replaceState(history.state, '', address);
    }
    this.#ownText = String(ownParams(location.search, this.#prefix));
  }

  /** With a key and no page, an address means the page that has that record. */
  #partsToWrite(view: VisitorView): Partial<VisitorView> {
    const { dataKeys, selectedKey, boundList } = this.#host;
    const parts = differences(view, this.#start);
    if (view.key && (boundList.isLoading || !dataKeys.includes(selectedKey))) parts.push('pageIndex');
    return Object.fromEntries(parts.map((part) => [part, view[part]]));
  }

  #addsEntry(changed: readonly Part[]): boolean {
    const choices = changed.filter(isChoice);
    if (choices.length) return this.#wasCommanded || choices.some((part) => part !== 'query');
    // A page past the end, or a master's new choice, moved the list. Back must not stop at that.
    const { identity, isLoading, page } = this.#host.boundList;
    const wasPastTheEnd = this.#isAhead && (!isLoading || !page.items.length);
    return !this.#isRestoring && !wasPastTheEnd && this.#shownIdentity === identity;
  }
}
