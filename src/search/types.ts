import type { RichText } from '../core/rich-text.js';
import type { HttpOptions, HttpReply } from '../data/http.js';
import type { QueryNode } from './query.js';
import type { SearchRange } from './range.js';

/** The start of a highlight in a plain string, and the position after its end. */
export type TextRange = readonly [start: number, end: number];

export interface WeightedField {
  name: string;
  boost: number;
}

/** How a backend is set up, from the attributes of `<x-search-provider>`. A change makes a new backend. */
export interface SearchSettings {
  src?: string;
  /** Empty means every text field but the URL. */
  fields: readonly WeightedField[];
  titleField: string;
  urlField: string;
  descriptionField: string;
  /** A language tag: the `culture` attribute, else the nearest `lang`. */
  culture?: string;
  /** @internal The nearest `lang`, which is the language of notices whatever is searched. */
  lang?: string;
  languageField?: string;
  languageMode: 'filter' | 'rank';
  match: 'all' | 'any';
  /** A host, optionally with a path, that no query can leave. */
  site?: string;
  safeSearch?: 'off' | 'moderate' | 'strict';
  /** Any other attribute of the element, such as `protocol` or `sitemap`. */
  attribute(name: string): string | undefined;
  /** Sends a request with the element's `timeout`, after raising `data-request`. */
  send(url: string, options?: HttpOptions): Promise<HttpReply>;
  /** The records of the element's `records`, `source`, inline data or `src`, for a backend that indexes them. */
  loadRecords(signal: AbortSignal): Promise<readonly unknown[]>;
  /** Reports how far indexing has come. */
  onProgress(done: number, total: number): void;
}

export interface SearchRequest {
  /** As the visitor typed it. */
  query: string;
  /** `undefined` when the query has nothing to search for. */
  tree: QueryNode | undefined;
  pageIndex: number;
  pageSize: number;
  /** The visitor is still typing, so the last word may be unfinished. */
  isTyping: boolean;
  /** The fields to count values of, each with the values chosen. Values of one field are alternatives. */
  facets: Readonly<Record<string, readonly string[]>>;
  /** The ranges chosen, by field. A backend that applies them says so with `takesRanges`. */
  ranges?: Readonly<Record<string, SearchRange>>;
  signal: AbortSignal;
  /** Shows a reply from what has been indexed so far, until `search` gives the whole one. */
  onPartial?(reply: SearchReply): void;
}

export interface SearchHit {
  url: string;
  title: string;
  description: string;
  titleRanges?: readonly TextRange[];
  descriptionRanges?: readonly TextRange[];
  /** The backend's own record. */
  record?: unknown;
  /** The places in the page that match, best first. */
  sections?: readonly SectionHit[];
}

/** A heading or a definition. Its `url` has the anchor, and its `description` is from the text below it. */
export type SectionHit = Omit<SearchHit, 'record' | 'sections'>;

export interface FacetValue {
  value: string;
  count: number;
}

/** What a backend answers. Only `results` is required. */
export interface SearchReply {
  results: readonly SearchHit[];
  /** Left out when the service gives none. */
  total?: number;
  /** The default is true when there is a `total`. */
  totalIsExact?: boolean;
  /** With no `total`: whether another page follows. */
  hasMore?: boolean;
  /** How many pages the service lets anyone reach. */
  maxPages?: number;
  /** The size of a page, where the service decides it. */
  pageSize?: number;
  /** No result has every word. `auto-correct` takes that as finding nothing. */
  isLoose?: boolean;
  /** Corrected queries. */
  suggestions?: readonly string[];
  facets?: Readonly<Record<string, readonly FacetValue[]>>;
  /** Sentences for the visitor: that results are partial, or that an operator could not be honoured. */
  notices?: readonly string[];
}

export interface SearchBackend {
  search(request: SearchRequest): SearchReply | Promise<SearchReply>;
  /** It applies a request's `ranges`. Otherwise the visitor is told that they were ignored. */
  takesRanges?: boolean;
  /** Starts slow preparation, such as indexing, ahead of the first search. */
  prepare?(): Promise<void>;
  dispose?(): void;
}

export type SearchBackendFactory = (settings: SearchSettings) => SearchBackend | Promise<SearchBackend>;

export interface SearchResult {
  url: string;
  title: string;
  description: string;
  /** The same two texts, which render with `<mark>` around the matches. */
  marked: { title: RichText; description: RichText };
  record: unknown;
  /** With `sections`: up to three places in the page, best first. */
  sections?: readonly SearchSection[];
}

/** A place in a page. Its `url` has the anchor. */
export type SearchSection = Pick<SearchResult, 'title' | 'url' | 'marked'>;

export interface SearchResponse {
  query: string;
  /** With `auto-correct`: the query as typed, if `query` is its correction. */
  correctedFrom?: string;
  /** The results are from what has been indexed so far, and the whole answer will follow. */
  isPartial?: boolean;
  /** With no total from the service, the number of results seen so far. */
  total: number;
  totalIsExact: boolean;
  pageIndex: number;
  pageSize: number;
  /** The pages that can be reached, as far as that is known. */
  pageCount: number;
  results: readonly SearchResult[];
  suggestions: readonly string[];
  facets: Readonly<Record<string, readonly FacetValue[]>>;
  notices: readonly string[];
  /** In milliseconds. */
  elapsed: number;
}
