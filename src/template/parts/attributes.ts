import { toText } from '../../core/text.js';
import type { Evaluator, Scope } from '../../expression/scope.js';
import { chooseOptions } from '../select-value.js';
import { isSafeUrl } from '../safety.js';
import { UNSET, type Part } from '../template.js';

const BOOLEAN_ATTRIBUTE = /^(checked|disabled|hidden|inert|multiple|open|readonly|required|selected)$/;

/** Drops a URL that could run script, and says so. */
export function safeUrl(evaluate: Evaluator, element: Element, name: string): Evaluator {
  return (scope: Scope) => {
    const value = evaluate(scope);
    if (isSafeUrl(toText(value), element, name)) return value;
    scope.list.environment.warn('unsafe-url', `a script or data: URL in "${name}" was dropped.`);
    return undefined;
  };
}

/** `name="{{ value }}"`. */
export function attributePart(
  { name, namespaceURI }: Attr,
  evaluate: Evaluator,
): Part<HTMLElement, string | null> {
  return (element, scope, written) => {
    const value = evaluate(scope);
    const text = value === null || value === undefined ? null : toText(value);
    if (text === (written === UNSET ? null : written)) return text;
    if (value === false && BOOLEAN_ATTRIBUTE.test(name))
      scope.list.environment.warn('bad-template', `${name}="false" turns ${name} on. Write ?${name}.`);
    // Chromium writes the style object to its attribute lazily, and `removeAttribute` would leave it empty.
    if (text === null) element.toggleAttribute(name, false);
    // A content security policy blocks the attribute, but not the style object.
    else if (name === 'style') element.style.cssText = text;
    else if (namespaceURI) element.setAttributeNS(namespaceURI, name, text);
    else element.setAttribute(name, text);
    return text;
  };
}

/** `?name="{{ value }}"`. */
export function booleanPart(name: string, evaluate: Evaluator): Part<Element, boolean> {
  return (element, scope, written) => {
    const isOn = Boolean(evaluate(scope));
    if (isOn === written) return isOn;
    element.toggleAttribute(name, isOn);
    // Once the visitor has used a control, its attribute is only what a form resets to.
    if (written !== UNSET && /^(checked|selected)$/.test(name) && Reflect.get(element, name) === !isOn)
      Reflect.set(element, name, isOn);
    return isOn;
  };
}

/** `.name="{{ value }}"`. */
export function propertyPart(name: string, evaluate: Evaluator): Part<Element> {
  return (element, scope, written, rebind) => {
    const value = evaluate(scope);
    if (Object.is(value, written) && !(rebind && typeof value === 'object')) return value;
    const target = element as unknown as Record<string, unknown>;
    if (name === 'value' && element instanceof HTMLSelectElement) chooseOptions(element, value);
    // A text property of a built-in element would show the word "undefined".
    else if (typeof target[name] === 'string' && !element.localName.includes('-'))
      target[name] = toText(value);
    else target[name] = value;
    return value;
  };
}
