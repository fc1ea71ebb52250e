// Typing that has lost its control: its entry of a list has gone, or a `<template if>` has closed over it.
import type { ItemContainer } from '../../base/item-container.js';
import { defineMessages } from '../../core/messages.js';
import { toText } from '../../core/text.js';
import { isPlainObject } from '../../core/values.js';
import { labelOf } from '../../descriptors/fields.js';
import { findProperty } from '../../descriptors/read.js';
import type { TypeDescriptor } from '../../descriptors/types.js';
import { boundControls } from '../../template/extract.js';
import type { Session } from './sessions.js';

const text = defineMessages({
  unplacedValue: '{field}: “{value}” cannot be saved, because its field is no longer here.',
});

export function unplacedTyping(session: Session, item: ItemContainer | undefined): [string, unknown][] {
  const { draft = [], bases, adrift = [], savesInPlace } = session;
  const controls = item && (item.editing || savesInPlace) ? boundControls(item) : undefined;
  const hidden = [...draft].filter(
    ([path, typed]) => controls && !controls.has(path) && toText(typed) !== toText(bases.get(path)),
  );
  return [...adrift, ...hidden];
}

/** Quotes the typing, so that it stays on the screen. Empty if there is none. */
export function describeUnplaced(list: Element, typing: [string, unknown][], fields: TypeDescriptor): string {
  const sentences = typing.map(([path, typed]) => {
    const field = findProperty(fields, path) ?? { name: path.replace(/^.*\.\d+\./, '') };
    const value = isPlainObject(typed) ? Object.values(typed).join(' ') : toText(typed);
    return text(list, 'unplacedValue', { field: labelOf(field), value });
  });
  return sentences.join(' ');
}

/** A save has failed over it, so the next one goes ahead without it. */
export function forgetUnplaced(session: Session, item: ItemContainer | undefined): void {
  session.adrift = undefined;
  for (const [path] of unplacedTyping(session, item)) {
    session.draft!.delete(path);
    session.bases.delete(path);
  }
}
