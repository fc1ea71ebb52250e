import { settings } from '../../core/config.js';
import { RichText } from '../../core/rich-text.js';
import { toText } from '../../core/text.js';
import { trustedHtml } from '../../core/trusted-html.js';
import type { Environment, Evaluator, Scope } from '../../expression/scope.js';
import { claimRange } from '../ownership.js';
import { insertRange, removeRange } from '../ranges.js';
import { UNSET, type NodeRange, type Part } from '../template.js';

interface RichContent extends NodeRange {
  signature: string;
  sanitize: unknown;
}

function sanitized(html: string, environment: Environment): (Node | string)[] {
  const { sanitize } = settings();
  const holder: HTMLElement & { setHTML?(html: string): void } = document.createElement('div');
  if (sanitize) {
    const clean = sanitize(html);
    if (clean instanceof Node) holder.append(clean);
    else holder.innerHTML = trustedHtml(String(clean));
  } else if (holder.setHTML) {
    holder.setHTML(html);
  } else {
    environment.warn(
      'no-sanitizer',
      'this browser has no setHTML, so | html shows text. Use configure({ sanitize }).',
    );
    return [html];
  }
  // Sanitisers let these through, but here they would let data issue commands and edit records.
  for (const element of holder.querySelectorAll('[data-command], [bind]')) {
    element.removeAttribute('data-command');
    element.removeAttribute('bind');
  }
  return [...holder.childNodes];
}

function showRich(value: RichText, anchor: Text, scope: Scope): RichContent {
  const fragment = new DocumentFragment();
  fragment.append('', ...(value.build ? [value.build()] : sanitized(value.text, scope.list.environment)));
  const content = {
    first: fragment.firstChild!,
    last: fragment.lastChild!,
    signature: value.signature,
    sanitize: settings().sanitize,
  };
  anchor.data = '';
  insertRange(content, anchor);
  claimRange(content, scope);
  return content;
}

/** `{{ value }}` between tags. */
export function textPart(evaluate: Evaluator): Part<Text> {
  return (node, scope, shown) => {
    const value = evaluate(scope);
    if (value === shown) return shown;
    if (typeof shown === 'object') {
      const content = shown as RichContent;
      const isSame = value instanceof RichText && value.signature === content.signature;
      if (isSame && content.sanitize === settings().sanitize) return shown;
      removeRange(content);
      // If the next step throws, this is the state that stays.
      content.sanitize = UNSET;
    }
    if (value instanceof RichText) return showRich(value, node, scope);
    const text = toText(value);
    if (text !== shown && (text || shown !== UNSET)) node.data = text;
    // A number is kept as it is, which saves making its text again on the next update.
    return typeof value === 'number' && !Number.isNaN(value) ? value : text;
  };
}
