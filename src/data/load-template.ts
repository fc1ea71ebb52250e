import { DataboundError } from '../core/errors.js';
import { trustedHtml } from '../core/trusted-html.js';
import { isTemplate } from '../template/content.js';
import { sendRequest, textOf } from './http.js';

function parseTemplate(html: string): HTMLTemplateElement {
  const template = document.createElement('template');
  template.innerHTML = trustedHtml(html.trim());
  const { childNodes } = template.content;
  const only = childNodes.length === 1 ? childNodes[0] : undefined;
  return only && isTemplate(only) && !only.matches('[if], [each], [use]') ? only : template;
}

/** Fetches a `<template src>`. */
export async function loadTemplate(url: string): Promise<HTMLTemplateElement> {
  const text = textOf(await sendRequest(url));
  // Many servers answer an unknown address with their front page.
  if (/^\s*<(!doctype html|html)/i.test(text)) {
    throw new DataboundError(
      'bad-template',
      `${url} is a whole HTML page, not a template. Check the address.`,
    );
  }
  return parseTemplate(text);
}
