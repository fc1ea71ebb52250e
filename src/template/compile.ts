import { DataboundError } from '../core/errors.js';
import { requireById } from '../core/lookup.js';
import { toRecords } from '../descriptors/records.js';
import { compileExpression, type Expression } from '../expression/compile.js';
import { USES_ALL, USES_STATE, type Evaluator, type Scope } from '../expression/scope.js';
import { CompiledTemplate } from './block.js';
import { TemplateBuilder } from './builder.js';
import { compileAttributes, compileValue, type ExpressionReader } from './compile-attributes.js';
import { copyContent, holdsSvg, isIdleSpace, isTemplate } from './content.js';
import { splitInterpolation, type Delimiters } from './interpolation.js';
import { branchPart, limitRecursion, loopPart, type Branch } from './parts/structure.js';
import { textPart } from './parts/text.js';
import { CODE_ELEMENTS, isListElement, refuseBinding } from './safety.js';
import { OUTER_ITEM_CHANGED, UNSET, type Part, type Template } from './template.js';

export interface CompileOptions {
  delimiters: Delimiters;
  /** The output goes inside an SVG element. */
  isSvg: boolean;
}

/** The `lang` and `currency` that elements inside the template set for what they contain. */
type Locale = Partial<Record<'culture' | 'currency', Evaluator>>;

/** The comment that stands for `<template items>` in a layout. */
export const ITEMS_MARK = 'x-items';

const STRUCTURAL = '[if], [else], [each], [items], [use]:not([slot]), [src]:not([slot])';

const compiled = new WeakMap<HTMLTemplateElement, Map<string, Template>>();
/** From a nested element's copy of a template to the one that all its copies were cloned from. */
const originals = new WeakMap<HTMLTemplateElement, HTMLTemplateElement>();

/** Compiles a template once. Copies of it inside another template's rows share the result. */
export function compileTemplate(element: HTMLTemplateElement, options: CompileOptions): Template {
  const original = originals.get(element) ?? element;
  const variants = compiled.get(original) ?? new Map<string, Template>();
  const variant = `${options.delimiters} ${options.isSvg}`;
  let template = variants.get(variant);
  if (original.matches('[if], [else], [each]')) {
    throw new DataboundError(
      'bad-template',
      'if, else and each do not work on the template of a slot or a use. Put them on a <template> inside it.',
    );
  }
  if (!template)
    compiled.set(original, variants.set(variant, (template = new Compiler(options).compile(original))));
  return template;
}

/** Makes the next `compileTemplate` read the element again. */
export function forgetTemplate(element: HTMLTemplateElement): void {
  compiled.delete(element);
  originals.delete(element);
}

export function templateById(from: Element, id: string): HTMLTemplateElement {
  const found = requireById(from, 'use', id);
  if (isTemplate(found)) return found;
  throw new DataboundError('bad-template', `use="${id}" is a <${found.localName}>. It must be a <template>.`);
}

function withLocale(evaluate: Evaluator, { culture, currency }: Locale): Evaluator {
  if (!culture && !currency) return evaluate;
  return (scope) => {
    const { environment } = scope.list;
    const outer = { culture: environment.culture, currency: environment.currency };
    Object.assign(environment, {
      culture: culture?.(scope) ?? outer.culture,
      currency: currency?.(scope) ?? outer.currency,
    });
    const value = evaluate(scope);
    Object.assign(environment, outer);
    return value;
  };
}

const notifyNested: Part<Element & { [OUTER_ITEM_CHANGED]?(rebind: boolean): void }> = (
  element,
  _,
  state,
  rebind,
) => {
  if (state !== UNSET) element[OUTER_ITEM_CHANGED]?.(rebind);
};

class Compiler extends TemplateBuilder implements ExpressionReader {
  readonly #options: CompileOptions;
  #locale: Locale;

  constructor(options: CompileOptions, locale: Locale = {}) {
    super();
    this.#options = options;
    this.#locale = locale;
  }

  compile(template: HTMLTemplateElement): Template {
    const content = copyContent(template, this.#options.isSvg);
    this.#compileChildren(content);
    return this.build(content);
  }

  split(text: string): string[] {
    return splitInterpolation(text, this.#options.delimiters);
  }

  expression(source: string, place = this.#options.delimiters.join(` ${source} `)): Expression {
    const expression = compileExpression(source, place);
    this.uses |= expression.uses;
    return { ...expression, evaluate: withLocale(expression.evaluate, this.#locale) };
  }

  #compileChildren(parent: ParentNode): void {
    for (const node of Array.from(parent.childNodes)) {
      // An `else` leaves together with its `if`.
      if (node.parentNode !== parent) continue;
      if (node instanceof Text) this.#compileText(node);
      else if (isTemplate(node)) this.#compileInnerTemplate(node);
      else if (node instanceof Element) this.#compileElement(node);
    }
  }

  #compileText(text: Text): void {
    if (isIdleSpace(text)) return text.remove();
    const pieces = this.split(text.data);
    if (pieces.length === 1) return;
    if (text.parentElement?.matches(CODE_ELEMENTS)) refuseBinding(`<${text.parentElement.localName}>`);
    pieces.forEach((piece, at) => {
      if (at % 2) text.before(this.addAnchor(new Text(), textPart(this.expression(piece).evaluate)));
      else if (piece) text.before(piece);
    });
    text.remove();
  }

  #compileElement(element: Element): void {
    // Inline data for a nested list is not a template, and JSON is full of braces.
    if (element.matches('script[type="application/json"]')) return;
    const directive = ['if', 'else', 'each'].find((name) => element.hasAttribute(name));
    if (directive && !element.localName.includes('-')) {
      throw new DataboundError(
        'bad-template',
        `"${directive}" works only on a <template>. Put <template ${directive}> around the <${element.localName}>.`,
      );
    }
    const outerLocale = this.#locale;
    const setting = (name: string): Evaluator | undefined =>
      element.hasAttribute(name) ? compileValue(this.split(element.getAttribute(name)!), this) : undefined;
    this.#locale = {
      culture: setting('lang') ?? outerLocale.culture,
      currency: setting('currency') ?? outerLocale.currency,
    };
    // Children first: a select can take its value only once it has options.
    this.#compileChildren(element);
    if (element.hasAttribute('bind')) this.uses |= USES_STATE;
    for (const part of compileAttributes(element, this)) this.add(element, part);
    if (element.localName.includes('-')) {
      if (/\$parent|<template[^>]* (use|src)=/.test(element.outerHTML)) this.uses = USES_ALL;
      this.add(element, notifyNested);
    }
    this.#locale = outerLocale;
  }

  #compileInnerTemplate(template: HTMLTemplateElement): void {
    if (!template.matches(STRUCTURAL) || this.#belongsToNestedElement(template)) {
      const original = originals.get(template) ?? template;
      this.add(
        template,
        (copy: HTMLTemplateElement, _, state) => void (state === UNSET && originals.set(copy, original)),
      );
    } else if (template.hasAttribute('items')) {
      template.replaceWith(this.addAnchor(new Comment(ITEMS_MARK)));
    } else {
      this.#compileChain(template);
    }
  }

  /** `<template use>` as the child of a list is that list's item template. */
  #belongsToNestedElement(template: HTMLTemplateElement): boolean {
    const parent = template.parentElement;
    const takesTemplates = parent && (isListElement(parent) || parent.localName === 'x-column');
    return Boolean(takesTemplates) && !template.matches('[if], [else], [each]');
  }

  /** An `if` or `each`, with every `else` that follows it. */
  #compileChain(head: HTMLTemplateElement): void {
    if (head.hasAttribute('else')) {
      throw new DataboundError(
        'bad-template',
        '<template else> must come straight after a <template if> or <template each>.',
      );
    }
    const chain = [head];
    for (
      let next = head.nextElementSibling;
      next?.matches('template[else]');
      next = next.nextElementSibling
    ) {
      chain.push(next as HTMLTemplateElement);
    }
    const isLoneLoop = chain.length === 1 && head.matches('[each]:not([if])');
    const part = isLoneLoop ? this.#loop(head) : branchPart(chain.map((template) => this.#branch(template)));
    head.before(this.addAnchor(new Comment(), part));
    for (const template of chain) template.remove();
  }

  #branch(template: HTMLTemplateElement): Branch {
    const test = template.hasAttribute('if') ? this.#directive(template, 'if') : undefined;
    if (!template.hasAttribute('each')) return { test, template: this.#body(template) };
    const list = this.#directive(template, 'each');
    const content = new DocumentFragment();
    content.append('', new Comment());
    const loop = new CompiledTemplate(content, [{ part: this.#loop(template), path: [1] }], USES_ALL);
    return { test: test ?? ((scope) => toRecords(list(scope) || null)?.length), template: () => loop };
  }

  #loop(template: HTMLTemplateElement): Part {
    return loopPart({
      list: this.#directive(template, 'each'),
      path: /^\s*([\w.]+)\s*$/.exec(template.getAttribute('each')!)?.[1],
      keyField: template.getAttribute('key-field'),
      template: this.#body(template),
    });
  }

  /** The expression of `if` or `each`, which authors write with or without delimiters. */
  #directive(template: HTMLTemplateElement, name: string): Evaluator {
    const source = template.getAttribute(name)!;
    const place = `${name}="${source}"`;
    const pieces = source.trim().startsWith(this.#options.delimiters[0])
      ? this.split(source.trim())
      : ['', source, ''];
    if (pieces.length > 3 || pieces[2]) {
      throw new DataboundError(
        'bad-expression',
        `${place} must be one expression. Leave the delimiters out.`,
      );
    }
    return this.expression(pieces[1]!, place).evaluate;
  }

  #body(template: HTMLTemplateElement): (scope: Scope) => Template {
    const isSvg = template.parentElement ? holdsSvg(template.parentElement) : this.#options.isSvg;
    const options = { ...this.#options, isSvg };
    if (template.hasAttribute('src')) {
      throw new DataboundError(
        'bad-template',
        '<template src> works only as a slot of a list. Inside a template, write use="id".',
      );
    }
    // In SVG, these elements can have a template for a child.
    if (template.closest(CODE_ELEMENTS)) refuseBinding('<script> or <style>');
    if ((template.content ?? template).querySelector('template[items]')) {
      throw new DataboundError(
        'bad-template',
        '<template items> cannot be inside an if or each. Use the empty slot, or ?hidden.',
      );
    }
    const id = template.getAttribute('use');
    if (id !== null) {
      this.uses = USES_ALL;
      return ({ list }) =>
        limitRecursion(compileTemplate(templateById(list.environment.element!, id), options));
    }
    const inner = new Compiler(options, this.#locale).compile(template);
    this.uses |= inner.uses;
    return () => inner;
  }
}
