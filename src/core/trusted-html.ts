import { pageWide } from './page-wide.js';

interface Policy {
  createHTML(html: string): string;
}

const policy = pageWide<Policy>('policy', () => {
  const rules = { createHTML: (html: string): string => html };
  const { trustedTypes } = globalThis as {
    trustedTypes?: { createPolicy(name: string, rules: Policy): Policy };
  };
  return trustedTypes?.createPolicy('databound', rules) ?? rules;
});

/**
 * Lets text through Trusted Types. Only for an author's template, a sanitiser's output, or text
 * that goes to `DOMParser` and is never put on the page as nodes.
 */
export function trustedHtml(html: string): string {
  return policy().createHTML(html);
}
