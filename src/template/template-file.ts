import { trustedHtml } from '../core/trusted-html.js';
import { isTemplate } from './content.js';

/** Fetched files by URL, so that nested copies of a list make one request and compile once. */
const files = new Map<string, HTMLTemplateElement | Promise<HTMLTemplateElement>>();

function parseTemplate(html: string): HTMLTemplateElement {
  const template = document.createElement('template');
  template.innerHTML = trustedHtml(html.trim());
  const { childNodes } = template.content;
  const only = childNodes.length === 1 ? childNodes[0] : undefined;
  return only && isTemplate(only) && !only.matches('[if], [each], [use]') ? only : template;
}

/** The template in a file: at once if it has been fetched, else as a promise. */
export function templateFromFile(
  url: string,
  fetchText: (url: string) => Promise<string>,
): HTMLTemplateElement | Promise<HTMLTemplateElement> {
  let file = files.get(url);
  if (!file) {
    file = fetchText(url).then(parseTemplate);
    files.set(url, file);
    file.then(
      (template) => files.set(url, template),
      () => files.delete(url),
    );
  }
  return file;
}
