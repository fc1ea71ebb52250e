import type { ReactiveElement } from 'lit';
import { findById } from '../core/lookup.js';
import { childrenOfTemplate, isTemplate } from '../template/content.js';
import { scopeOf } from '../template/ownership.js';
import { checkAttributes, checkTemplateAttributes } from './attributes.js';
import { checkChildren } from './children.js';
import { checkFieldName } from './fields.js';
import { checkParameters, parametersAround, type Place } from './parameters.js';
import { checkTag, TAGS } from './tags.js';

const CANDIDATES = [':not(:defined)', ...TAGS].join();

/** The attributes that are expressions themselves. */
const EXPRESSIONS = 'filter group-by value rule'.split(' ');

const checked = new WeakSet<Element>();

/** A nested list's copies and the template that they came from speak as one, through the list around them all. */
function outermostList(element: Element): Element {
  const outer = scopeOf(element)?.list.environment.element;
  if (outer) return outermostList(outer);
  return element.matches('x-column, x-field') ? (element.parentElement ?? element) : element;
}

function checkNames(element: Element, owner: object): void {
  if (!TAGS.includes(element.localName)) return checkTag(element, owner);
  void customElements
    .whenDefined(element.localName)
    .then(
      (type) =>
        'elementProperties' in type &&
        checkAttributes(element, type as unknown as typeof ReactiveElement, owner),
    );
}

/** @param path The templates that lead here, since one may use itself. */
function checkTemplate(template: HTMLTemplateElement, around: Place, path: Element[] = []): void {
  if (path.includes(template)) return;
  const place = { ...around, outer: parametersAround(template.parentElement, around.outer) };
  const visit = (node: Node): void => {
    if (node instanceof Text) checkParameters(node.data, node.parentElement, place);
    if (!(node instanceof Element) || node.localName === 'script') return;
    for (const { value } of node.attributes) checkParameters(value, node, place);
    if (isTemplate(node)) return checkTemplate(node, place, [...path, template]);
    checkNames(node, place.list);
    checkChildren(node, place.list);
    node.childNodes.forEach(visit);
  };
  checkTemplateAttributes(template, place.list);
  const used = findById(place.list, template.getAttribute('use') ?? '');
  if (used && isTemplate(used)) checkTemplate(used, { ...place, isShared: true }, [...path, template]);
  else childrenOfTemplate(template).forEach(visit);
}

function checkOurs(element: Element): void {
  const list = outermostList(element);
  const place = { list, outer: [], isShared: scopeOf(element) !== undefined };
  checkNames(element, list);
  checkChildren(element, place.isShared ? list : undefined);
  if (element.matches('x-field')) void checkFieldName(element, list);
  if (!element.matches('x-parameter'))
    for (const name of EXPRESSIONS) checkParameters(element.getAttribute(name) ?? '', element, place);
  // A provider may stand around a whole page, whose templates are not ours.
  if (element.matches('x-search-provider')) return;
  for (const child of element.children) if (isTemplate(child)) checkTemplate(child, place);
}

/**
 * Warns of misspelt tags, attributes, parameters and values in `root`, and in the templates of its lists.
 * Each element is checked once. Tags need no element to be defined, and attributes wait until theirs is.
 * @param removed Children that lists have removed, because a misspelt column looks like a placeholder.
 */
export function checkPage(root: ParentNode, removed: readonly Element[] = []): void {
  // A tag that is misspelt ten times is one mistake.
  const thisCheck = {};
  for (const element of [...root.querySelectorAll(CANDIDATES), ...removed]) {
    if (checked.has(element)) continue;
    checked.add(element);
    if (TAGS.includes(element.localName)) checkOurs(element);
    else checkTag(element, scopeOf(element) ? outermostList(element) : thisCheck);
  }
}
