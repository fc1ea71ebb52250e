import { DataboundError } from '../core/errors.js';
import { sendRequest, textOf } from './http.js';

/** Fetches the text of a `<template src>`. */
export async function loadTemplateText(url: string): Promise<string> {
  const text = textOf(await sendRequest(url));
  // Many servers answer an unknown address with their front page.
  if (/^\s*<(!doctype html|html)/i.test(text)) {
    throw new DataboundError(
      'bad-template',
      `${url} is a whole HTML page, not a template. Check the address.`,
    );
  }
  return text;
}
