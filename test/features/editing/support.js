import '../../../src/define/data-source.ts';
import '../../../src/define/datagrid.ts';
import '../../../src/define/datalist.ts';
import '../../../src/define/details-view.ts';
import '../../../src/define/form-view.ts';
import { click, place, settle, text } from '../../support/page.js';

export const EDITABLE = 'x-datagrid, x-datalist, x-form-view, x-details-view';

/** Puts markup on the page, and gives short ways to its first editable list. */
export async function open(markup, properties = {}) {
  const stage = place(markup);
  const list = Object.assign(stage.querySelector(EDITABLE), properties);
  await settle(stage);
  const button = (name, index = 0) => list.querySelectorAll(`[data-command=${name}]`)[index];
  const control = (path, index = 0) => list.querySelectorAll(`[bind="${path}"]`)[index];
  return {
    stage,
    list,
    button,
    control,
    command: (name, index) => click(button(name, index)),
    alert: () => (list.querySelector('[role=alert]') ? text(list.querySelector('[role=alert]')) : null),
    /** The message that is tied to a field's control, as a screen reader finds it. */
    message(path, index = 0) {
      const own = control(path, index);
      const invalid = own.ariaInvalid === 'true' ? own : own.querySelector('[aria-invalid=true]');
      const [id] = invalid?.getAttribute('aria-describedby').split(' ') ?? [];
      return id ? text(document.getElementById(id)) : null;
    },
  };
}

/** A custom source whose writes wait until the test lets each succeed or fail. */
export function slowSource(records) {
  const writes = [];
  const hold = (values, apply) =>
    new Promise((resolve, reject) => writes.push({ values, succeed: () => resolve(apply()), fail: reject }));
  return {
    writes,
    keyField: 'id',
    select: () => ({ records: structuredClone(records) }),
    updateRecord: (key, values) =>
      hold(values, () =>
        Object.assign(
          records.find(({ id }) => id === key),
          values,
        ),
      ),
    insertRecord: (values) =>
      hold(values, () => records[records.push({ id: records.length + 1, ...values }) - 1]),
    deleteRecord: (key) =>
      hold(undefined, () =>
        records.splice(
          records.findIndex(({ id }) => id === key),
          1,
        ),
      ),
  };
}
