const SCHEMA_INSTANCE = 'http://www.w3.org/2001/XMLSchema-instance';
const NAMESPACE_DECLARATION = 'http://www.w3.org/2000/xmlns/';
const XML_SCHEMA = 'http://www.w3.org/2001/XMLSchema';

/** The key of an element's own text among its fields. No XML name can be spelled so. */
const TEXT = '#text';

type Part = Element | Attr;

const isElement = (node: Node): node is Element => node.nodeType === 1;
const isText = (node: Node): boolean =>
  (node.nodeType === 3 || node.nodeType === 4) && /\S/.test(node.nodeValue!);
const hasOwnText = (element: Element): boolean => [...element.childNodes].some(isText);
const keyOf = (node: Part): string => (isElement(node) ? node.nodeName : `@${node.nodeName}`);

export function isNil(node: Part): boolean {
  return isElement(node) && /^(true|1)$/.test(node.getAttributeNS(SCHEMA_INSTANCE, 'nil') ?? '');
}

function isPluralOf(plural: string, singular: string): boolean {
  const [many, one] = [looseCase(plural), looseCase(singular)];
  return [`${one}s`, `${one}es`, `${one.slice(0, -1)}ies`, `${one}list`, `arrayof${one}`].some((form) =>
    many.endsWith(form),
  );
}

const looseCase = (name: string): string => name.toLowerCase().replace(/[-_]/g, '');

/**
 * What all the elements at one path have in common. Records take their form from it, so that an
 * order with one line or none has a list of lines, like the order with two.
 */
export class Shape {
  readonly nodes: Part[] = [];
  /** Attributes and children, by qualified name. With none, the value is the text. */
  readonly fields = new Map<string, Shape>();
  /** Whether it is a list: some parent has several, or the parent's name is its plural. */
  isList = false;
  /** Whether it holds text, so that any elements inside are markup and not fields. */
  #isProse = false;

  constructor(
    public name: string,
    readonly isElement: boolean,
    readonly parent?: Shape,
  ) {}

  static of(root: Element): Shape {
    const shape = new Shape(root.localName, true);
    shape.nodes.push(root);
    shape.#survey();
    return shape;
  }

  /** The field for the text of an element that has attributes too. */
  get text(): Shape | undefined {
    return this.fields.get(TEXT);
  }

  get children(): Shape[] {
    return [...this.fields.values()].filter((field) => field.isElement);
  }

  /** Whether it is there only to hold a list, as `<lines>` is. */
  get isWrapper(): boolean {
    const [only, other] = this.children;
    return Boolean(only?.isList) && !other;
  }

  /** Its dotted path below a record, or else below the root. */
  pathFrom(record?: Shape): string {
    if (this === record) return 'value';
    return this.parent?.parent && this.parent !== record
      ? `${this.parent.pathFrom(record)}.${this.name}`
      : this.name;
  }

  /** The attributes, children and text of one element, each with its field. */
  partsOf(element: Element): [Part, Shape][] {
    const parts = this.#nodesIn(element).map((node): [Part, Shape] => [node, this.fields.get(keyOf(node))!]);
    return this.text && (this.#isProse || hasOwnText(element)) ? [...parts, [element, this.text]] : parts;
  }

  #nodesIn(element: Element): Part[] {
    const attributes = [...element.attributes].filter(
      ({ namespaceURI }) => namespaceURI !== NAMESPACE_DECLARATION && namespaceURI !== SCHEMA_INSTANCE,
    );
    // An inline schema is not data.
    const children = this.#isProse
      ? []
      : [...element.children].filter((child) => child.namespaceURI !== XML_SCHEMA);
    return [...attributes, ...children];
  }

  #survey(): void {
    const elements = this.nodes as Element[];
    const withText = this.parent ? elements.filter(hasOwnText).length : 0;
    const withoutText = elements.filter((element) => element.children.length && !hasOwnText(element)).length;
    this.#isProse = withText > withoutText;
    for (const element of elements) {
      for (const node of this.#nodesIn(element)) {
        const key = keyOf(node);
        if (!this.fields.has(key)) this.fields.set(key, new Shape(node.localName, isElement(node), this));
        const field = this.fields.get(key)!;
        field.isList ||= isElement(node) && field.nodes.at(-1)?.parentNode === element;
        field.nodes.push(node);
      }
    }
    if (this.fields.size && withText) this.fields.set(TEXT, new Shape('value', false, this));
    this.#nameFields();
    const { children } = this;
    for (const child of children) {
      child.isList ||= children.length === 1 && isPluralOf(this.name, child.name);
      child.#survey();
    }
  }

  /** Prefixes are left out, unless two fields would then share a name: `link` and `atom:link`. */
  #nameFields(): void {
    const uses = new Map<string, number>();
    for (const { name } of this.fields.values()) uses.set(name, (uses.get(name) ?? 0) + 1);
    for (const [key, field] of this.fields) if (uses.get(field.name)! > 1) field.name = key;
  }
}
