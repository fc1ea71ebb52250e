import type { ReactiveController, ReactiveElement } from 'lit';
import { DataboundError } from '../core/errors.js';
import { latestResult } from '../core/values.js';
import { mergeDescriptors } from '../descriptors/merge.js';
import { descriptorNamed } from '../descriptors/registry.js';
import type { PropertyDescription, TypeDescriptor } from '../descriptors/types.js';
import { forgetTemplate } from '../template/compile.js';
import { isTemplate } from '../template/content.js';
import { DECLARATION_CHANGED } from './declaration-element.js';
import { inlineDataReader, type InlineData } from './inline-data.js';

const INLINE_DATA = 'script[type="application/json"]';

/** Children that configure an element. Any others are output or a placeholder. */
export const DECLARATIONS = 'template, script, style, x-field, x-parameter, x-column';

/** What is read of an `<x-field>`. */
interface FieldDeclaration extends Element {
  describe(): PropertyDescription;
}

/** Reads the children that configure an element, and watches them: frameworks add them late. */
export class DeclarationsController implements ReactiveController {
  #children: Element[] = [];
  readonly #observer = new MutationObserver((records) => this.#onMutations(records));
  readonly #latestDescriptor = latestResult<TypeDescriptor | undefined>();
  readonly #readInline = inlineDataReader();
  readonly #host: ReactiveElement & { recordType?: string };
  readonly #onChange: () => void;

  constructor(host: ReactiveElement, onChange: () => void) {
    this.#host = host;
    this.#onChange = onChange;
    host.addController(this);
    host.addEventListener(DECLARATION_CHANGED, onChange);
  }

  hostConnected(): void {
    this.#observer.observe(this.#host, { childList: true });
    this.#scan();
  }

  hostDisconnected(): void {
    this.#observer.disconnect();
  }

  /** Takes in changes that the observer has not delivered yet. Call it before reading. */
  flush(): void {
    this.#onMutations(this.#observer.takeRecords());
  }

  /** Forgets the host's own output, which the observer would otherwise have to look through. */
  skipOutput(): void {
    this.#observer.takeRecords();
  }

  all<Child extends Element>(selector: string): Child[] {
    return this.#children.filter((child) => child.matches(selector)) as Child[];
  }

  /** The parsed content of a child `<script type="application/json">`. Edits to it last until its text changes. */
  get inlineData(): InlineData | undefined {
    const text = this.all(INLINE_DATA)[0]?.textContent?.trim();
    return text ? this.#readInline(this.#host, text, this.descriptor(this.#host.recordType)) : undefined;
  }

  /** What `record-type` and the `<x-field>` children declare. It is the same object until they change. */
  descriptor(recordType?: string | null): TypeDescriptor | undefined {
    const named = recordType ? descriptorNamed(recordType) : undefined;
    if (recordType && !named) {
      throw new DataboundError(
        'unknown-record-type',
        `record-type="${recordType}" is unknown. Call descriptors.register('${recordType}', …).`,
      );
    }
    const properties = this.all<FieldDeclaration>('x-field').map((field) => field.describe());
    return this.#latestDescriptor([named, JSON.stringify(properties)], () =>
      properties.length ? mergeDescriptors(named, { properties }) : named,
    );
  }

  #scan(): void {
    this.#children = [...this.#host.children].filter((child) => child.matches(DECLARATIONS));
    const everything = { childList: true, subtree: true, characterData: true, attributes: true };
    for (const node of [...this.#children, ...this.#templates().map(({ content }) => content)])
      this.#observer.observe(node, everything);
  }

  /** The host's own templates, and those of its columns. */
  #templates(): HTMLTemplateElement[] {
    return this.#children.flatMap((child) =>
      isTemplate(child) ? child : [...child.children].filter(isTemplate),
    );
  }

  #onMutations(records: MutationRecord[]): void {
    const isDeclaration = (node: Node): boolean => node instanceof Element && node.matches(DECLARATIONS);
    const edits = records.filter(({ target }) => target !== this.#host);
    const addsOrRemoves = (record: MutationRecord): boolean =>
      [...record.addedNodes, ...record.removedNodes].some(isDeclaration);
    if (!edits.length && !records.some(addsOrRemoves)) return;
    for (const template of this.#templates()) {
      if (edits.some(({ target }) => template.contains(target) || template.content.contains(target)))
        forgetTemplate(template);
    }
    this.#scan();
    this.#onChange();
  }
}
