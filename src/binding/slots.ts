import { asDataboundError, DataboundError } from '../core/errors.js';
import { hasBindCode, loadBindCode, mayBind } from '../template/bind-code.js';
import { compileTemplate, templateById, type CompileOptions } from '../template/compile.js';
import type { Instantiable } from '../template/instantiable.js';
import type { Template } from '../template/template.js';

/** A `<template>` element, the result of `litTemplate()`, or an object with `instantiateIn`. */
export type TemplateSource = HTMLTemplateElement | Template | Instantiable;

/** Templates by slot name, which may be written `alternating-item` or `alternatingItem`. */
export type TemplateSources = Readonly<Record<string, TemplateSource | null | undefined>>;

let adapter: typeof import('../template/instantiable.js') | undefined;

async function loadAdapter(): Promise<void> {
  adapter = await import('../template/instantiable.js');
}

/** Template files by URL, so that nested copies of a list make one request and compile once. */
const files = new Map<string, HTMLTemplateElement | Promise<unknown>>();

async function fetchTemplate(url: string): Promise<void> {
  try {
    files.set(url, await (await import('../data/load-template.js')).loadTemplate(url));
  } catch (error) {
    files.delete(url);
    throw error;
  }
}

function startFetch(url: string): Promise<void> {
  const fetching = fetchTemplate(url);
  files.set(url, fetching);
  return fetching;
}

const kebabCase = (name: string): string => name.replace(/[A-Z]/g, '-$&').toLowerCase();

/** What a feature may ask of the slots. */
export type SlotReader = Readonly<Pick<Slots, 'pending' | 'has' | 'get' | 'elementOf' | 'compile'>>;

/** Finds the template for each of an element's slots, and fetches those that are in files. */
export class Slots {
  /** Set while a template file, or the code that a template needs, is on its way. */
  pending?: Promise<unknown>;
  #sources = new Map<string, TemplateSource>();
  readonly #templates = new Map<string, Template | undefined>();
  readonly #failures = new Map<string, unknown>();
  #options!: CompileOptions;
  readonly #host: Element;
  readonly #onLoaded: () => void;

  constructor(host: Element, onLoaded: () => void) {
    this.#host = host;
    this.#onLoaded = onLoaded;
  }

  /** Starts a render. `children` are the host's own templates, and those from code win over them. */
  read(
    children: readonly HTMLTemplateElement[],
    fromCode: TemplateSources | undefined,
    options: CompileOptions,
  ): void {
    this.#options = options;
    this.pending = undefined;
    this.#templates.clear();
    this.#sources = new Map(children.map((template) => [template.slot || 'item', template]));
    for (const [name, source] of Object.entries(fromCode ?? {}))
      if (source) this.#sources.set(kebabCase(name), source);
  }

  /** Compiles every slot, so that a mistake shows now and not when its slot is first needed. */
  compileAll(known: readonly string[]): DataboundError | undefined {
    const names = [...this.#sources.keys()];
    for (const name of names) if (known.includes(name)) this.get(name);
    const stray = names.find((name) => !known.includes(name));
    return stray
      ? new DataboundError('unknown-slot', `there is no slot "${stray}". The slots are: ${known.join(', ')}.`)
      : undefined;
  }

  /** Lets the next render try again for files that failed. */
  retry(): void {
    this.#failures.clear();
  }

  /** Leaves a slot out of this render. Returns whether there was one. */
  drop(name: string): boolean {
    this.#templates.delete(name);
    return this.#sources.delete(name);
  }

  has(name: string): boolean {
    return this.#sources.has(name);
  }

  /** The element that holds a slot's markup, unless the slot was given as code. */
  elementOf(name: string): HTMLTemplateElement | undefined {
    const source = this.#sources.get(name);
    return source instanceof HTMLTemplateElement ? this.#contentOf(source) : undefined;
  }

  get(name: string): Template | undefined {
    let template = this.#templates.get(name);
    const source = template ? undefined : this.#sources.get(name);
    if (source) this.#templates.set(name, (template = this.#templateOf(name, source)));
    return template;
  }

  /** Compiles any template as the slots are compiled. `undefined` while its file loads. */
  compile(template: HTMLTemplateElement): Template | undefined {
    const content = this.#contentOf(template);
    if (!content) return undefined;
    if (!hasBindCode() && mayBind(content)) return this.#await('bind', loadBindCode);
    return compileTemplate(content, this.#options);
  }

  /** Has the list wait for something. A failure is kept under `name`, for the next render to show. */
  #await(name: string, load: () => Promise<unknown>): undefined {
    if (this.#failures.has(name)) throw this.#failures.get(name);
    this.pending = load()
      .catch((error: unknown) => this.#failures.set(name, asDataboundError(error, 'load-failed')))
      .then(this.#onLoaded);
    return undefined;
  }

  /** Follows `use` and `src` to the element that has the content. `undefined` while a file loads. */
  #contentOf(template: HTMLTemplateElement): HTMLTemplateElement | undefined {
    const id = template.getAttribute('use');
    const src = template.getAttribute('src');
    if (id !== null) return templateById(this.#host, id);
    if (src === null) return template;
    const url = new URL(src, this.#host.baseURI).href;
    const file = files.get(url);
    if (file instanceof HTMLTemplateElement) return file;
    return this.#await(url, () => file ?? startFetch(url));
  }

  #templateOf(name: string, source: TemplateSource): Template | undefined {
    if (source instanceof HTMLTemplateElement) return this.compile(source);
    // What code will make cannot be known beforehand.
    if (!hasBindCode()) return this.#await('bind', loadBindCode);
    if (Object(source).instantiate) return source as Template;
    if (!adapter) return this.#await('instantiateIn', loadAdapter);
    return adapter.templateFromInstantiable(source as Instantiable, name);
  }
}
