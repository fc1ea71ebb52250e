import type { ItemContainer } from '../../base/item-container.js';
import { toText } from '../../core/text.js';
import { sameEntries } from '../../core/values.js';
import { getProperty } from '../../descriptors/read.js';
import { writeControl } from '../../template/controls.js';
import { boundControls } from '../../template/extract.js';
import type { Session } from './sessions.js';

const textsOf = (values: unknown): string[] => [values ?? []].flat().map((entry) => toText(entry));

/** In a list of choices, the visitor's are those that they ticked or unticked. The others follow the record. */
export function mergeChoices(session: Session, record: unknown, item: ItemContainer | undefined): void {
  const { draft, bases } = session;
  for (const [path, typed] of draft ?? []) {
    const stored = getProperty(record, path);
    if (!Array.isArray(typed) || !Array.isArray(stored)) continue;
    const [chosen, before, now] = [textsOf(typed), textsOf(bases.get(path)), textsOf(stored)];
    if (sameEntries(before, now)) continue;
    const kept = typed.filter((entry) => now.includes(toText(entry)) || !before.includes(toText(entry)));
    const added = now.filter((entry) => !before.includes(entry) && !chosen.includes(entry));
    const merged = [...kept, ...added];
    draft!.set(path, merged);
    bases.set(path, [...stored]);
    for (const control of (item && boundControls(item).get(path)) ?? []) writeControl(control, merged);
  }
}
