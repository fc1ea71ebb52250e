// Random visitors against a server that is slow, fails, reorders its replies and has a second writer.
// After each step the screen and the server are held to the promise in docs/editing.md.
import fc from 'fast-check';
import '../../../src/define/data-source.ts';
import '../../../src/define/datagrid.ts';
import '../../../src/define/details-view.ts';
import { nextTask } from '../../support/next-task.js';
import { captureConsole, expect, onCleanUp, settle } from '../../support/page.js';
import { ModelServer, ORDERS, TIME } from './model-server.js';

const RUNS = { seed: 20_261_219, numRuns: 25 };
const FIELDS = ['name', 'note', 'qty', 'day'];

const COLUMNS = `
  <x-column field="tag" readonly></x-column>
  <x-column field="name"></x-column><x-column field="note"></x-column><x-column field="qty"></x-column>
  <x-column field="day"><template slot="edit-item"><input type="date" bind="day"></template></x-column>`;

const LISTS = {
  grid: `<x-datagrid id="list" source="lines" page-size="2">${COLUMNS}<x-column commands="edit new"></x-column></x-datagrid>`,
  form: `<x-details-view id="list" source="lines" commands="edit new">${COLUMNS}</x-details-view>`,
};

const PAGED =
  'page-url="/orders/{order}/lines?start={start}&count={count}&sort={sort}" member="items" total-field="total"';

const index = fc.nat(5);
const step = (name, weight, ...choices) => ({ weight, arbitrary: fc.tuple(fc.constant(name), ...choices) });
const STEPS = fc.array(
  fc.oneof(
    step('edit', 5, index),
    step('add', 1),
    step('type', 9, index, fc.constantFrom(...FIELDS)),
    step('save', 6, index),
    step('cancel', 1, index),
    step('reset', 1),
    step('page', 2, fc.nat(1)),
    step('sort', 1),
    step('refresh', 3),
    step('master', 2),
    step('serve', 3, index, fc.boolean()),
    step('deliver', 3, index),
    step('fail', 3),
    step('catchUp', 8),
    step('colleagueWrites', 5, index, fc.constantFrom('name', 'note')),
    step('colleagueDeletes', 1, index),
  ),
  { minLength: 40, maxLength: 60 },
);

/** Resolves when the page has done all that it can without the server. */
function watchForQuiet() {
  const { arrayBuffer } = Blob.prototype;
  const reads = [];
  onCleanUp(() => (Blob.prototype.arrayBuffer = arrayBuffer));
  Blob.prototype.arrayBuffer = function () {
    reads.push(arrayBuffer.call(this));
    return reads.at(-1);
  };
  return async () => {
    for (let calm = 0; calm < 3; calm++) {
      await nextTask();
      if (reads.length) calm = -1;
      await Promise.all(reads.splice(0));
    }
  };
}

/** One visitor, with a ledger of what they typed and have neither saved nor given up. */
class Visit {
  /** By `tag field`, where a new record's tag is its order and a plus. */
  unsaved = new Map();
  /** Every value that was typed, with the place that it was typed for. */
  typedFor = new Map();
  everShown = '';
  failed = new Set();
  writesAnswered = 0;
  successes = 0;
  count = 0;
  story = [];
  shownOrder = 'A';

  constructor({ list, isPaged, isVersioned }, quiet) {
    this.quiet = quiet;
    this.server = new ModelServer({
      isVersioned,
      onWrite: (write) => this.checkWrite(write),
      onReply: ({ tag, status }) =>
        status < 300 ? this.writesAnswered++ : status !== 409 && this.failed.add(tag),
    });
    this.form = document.body.appendChild(document.createElement('form'));
    this.form.lang = 'de';
    this.form.innerHTML = `
      <x-data-source id="lines" src="/orders/{order}/lines" writable ${isPaged ? PAGED : ''} ${isVersioned ? 'version-field="version"' : ''}>
        <x-parameter name="order" value="A"></x-parameter>
      </x-data-source>${LISTS[list]}`;
    this.list = this.form.querySelector('#list');
    this.master = this.form.querySelector('x-parameter');
    this.form.addEventListener('data-changed', () => this.successes++);
    this.list.addEventListener('data-bound', () => (this.shownOrder = this.master.value));
  }

  /** The records on the screen, each by the tag that the visitor reads in it. */
  rows() {
    return [...this.list.querySelectorAll('[data-item-type$=item]')].flatMap((element) => {
      const isNew = element.dataset.itemType === 'insert-item';
      const tag = isNew
        ? `${this.shownOrder}+`
        : /[AB]\d+/.exec(element.querySelector('td:not(.x-state), dd')?.textContent)?.[0];
      const control = (field) => element.querySelector(`[bind=${field}]`);
      const button = (names) => element.querySelector(names.map((name) => `[data-command=${name}]`).join());
      return tag ? { element, tag, control, button, isBusy: element.ariaBusy === 'true' } : [];
    });
  }

  editor(at) {
    const editors = this.rows().filter(({ control }) => control('name'));
    return editors[at % editors.length];
  }

  forget(test) {
    for (const place of this.unsaved.keys()) if (test(place.split(' ')[0])) this.unsaved.delete(place);
  }

  edit(at) {
    const buttons = this.list.querySelectorAll('[data-command=edit]');
    buttons[at % buttons.length]?.click();
  }

  add() {
    this.list.querySelector('[data-command=new]')?.click();
  }

  type(at, field) {
    const editor = this.editor(at);
    const control = editor?.control(field);
    if (!control || control.readOnly) return;
    const number = ++this.count;
    const date = new Date(Date.UTC(2030, 0, number)).toISOString().slice(0, 10);
    const [text, value] = {
      qty: [`${100 + number},5`, 100.5 + number],
      day: [date, editor.tag.endsWith('+') ? date : date + (this.timeOf(editor.tag) ?? TIME)],
    }[field] ?? [`typed ${number}`, `typed ${number}`];
    control.value = text;
    control.dispatchEvent(new Event('input', { bubbles: true }));
    const place = `${editor.tag} ${field}`;
    this.unsaved.set(place, { text, value });
    this.typedFor.set(value, place);
  }

  timeOf(tag) {
    return this.server.recordOf(tag)?.day.slice(10);
  }

  save(at) {
    const editor = this.editor(at);
    if (!editor || editor.isBusy) return;
    this.failed.delete(editor.tag);
    editor.button(['update', 'insert']).click();
  }

  cancel(at) {
    const editor = this.editor(at);
    if (!editor || editor.isBusy) return;
    editor.button(['cancel']).click();
    this.forget((tag) => tag === editor.tag);
    this.failed.delete(editor.tag);
  }

  async reset() {
    // A reset ends on a timer. What the page would do until then comes first, so the rows stay those seen here.
    await new Promise((resolve) => setTimeout(resolve));
    await this.quiet();
    const isInserting = this.rows().some(({ tag }) => tag.endsWith('+'));
    const isReset = (tag) => tag[0] === this.shownOrder && (isInserting || !tag.endsWith('+'));
    this.form.reset();
    this.forget(isReset);
    for (const tag of this.failed) if (isReset(tag)) this.failed.delete(tag);
    await new Promise((resolve) => setTimeout(resolve));
  }

  page(to) {
    this.list.pageIndex = to;
  }

  sort() {
    this.list.sort = this.list.sort === 'id desc' ? 'id' : 'id desc';
  }

  refresh() {
    this.list.reload();
  }

  setMaster(order = ORDERS.find((other) => other !== this.master.value)) {
    this.master.value = order;
  }

  serve(at, fails) {
    this.server.carryOut(at, fails);
  }

  deliver(at) {
    this.server.deliver(at);
  }

  fail() {
    const at = this.server.waiting.findIndex(({ method }) => method !== 'GET');
    if (at >= 0) this.server.carryOut(at, true);
  }

  catchUp() {
    this.server.flush();
  }

  /** The colleague goes for the records on the visitor's screen, where it matters. */
  target(at) {
    const row = this.editor(at) ?? this.rows()[at % 2];
    return row && this.server.recordOf(row.tag);
  }

  colleagueWrites(at, field) {
    const record = this.target(at);
    if (record) Object.assign(record, { [field]: `theirs ${++this.count}.`, version: record.version + 1 });
  }

  colleagueDeletes(at) {
    const record = this.target(at);
    const lines = record && this.server.orders[record.tag[0]];
    if (lines?.length > 2) lines.splice(lines.indexOf(record), 1);
  }

  /** A save goes to the record that was seen, and changes only what was typed. */
  checkWrite({ tag, body, record }) {
    for (const [field, value] of Object.entries(body)) {
      const place = `${tag} ${field}`;
      if (tag.endsWith('+') && (value === '' || value === null)) continue;
      if (this.typedFor.get(value) !== place)
        this.fault ??= `${place} was saved as ${value}, which nobody typed there`;
      const isUnseen = String(record[field]).startsWith('theirs') && !this.everShown.includes(record[field]);
      if (this.server.isVersioned && isUnseen) this.fault ??= `${place} replaced "${record[field]}" unseen`;
      if (this.unsaved.get(place)?.value === value) this.unsaved.delete(place);
    }
  }

  /** The unsaved places whose text is on the screen. */
  onScreen() {
    const rows = this.rows();
    return [...this.unsaved]
      .filter(([place, { text }]) => {
        const [tag, field] = place.split(' ');
        return rows.some((row) => row.tag === tag && row.control(field)?.value === text);
      })
      .map(([place]) => place);
  }

  /** Keeps a line for each step, to tell the story of a failure. */
  note(what) {
    const rows = this.rows().map(
      ({ tag, element }) =>
        tag + Array.from(element.querySelectorAll('input'), ({ value }) => `[${value}]`).join(''),
    );
    const alert = this.list.querySelector('[role=alert] span')?.textContent ?? '';
    this.story.push(`${what}: ${rows.join(' ')} ${this.list.ariaBusy ? '(loading)' : ''} ${alert}`);
  }

  check() {
    expect(this.fault).to.equal(undefined);
    expect(this.successes, 'successes that were reported').to.be.at.most(this.writesAnswered);
    const rows = this.rows();
    const onScreen = this.onScreen();
    this.everShown += [
      this.list.textContent,
      ...Array.from(this.list.querySelectorAll('input'), ({ value }) => value),
    ];
    for (const { tag, control } of rows.filter((row) => row.control('name'))) {
      if (/^.[1-4]$/.test(tag)) expect(control('name').value, `the name in ${tag}`).not.to.equal('');
      const home = this.typedFor.get(control('note').value) ?? `${tag} note`;
      if (!home.includes('+') || tag.endsWith('+'))
        expect(home, 'where a note was typed').to.equal(`${tag} note`);
    }
    for (const place of this.unsaved.keys()) {
      const [tag] = place.split(' ');
      const hasFailedHere =
        this.failed.has(tag) && tag[0] === this.shownOrder && !tag.endsWith('+') && !this.list.ariaBusy;
      if (hasFailedHere || rows.some((row) => row.tag === tag))
        expect(onScreen, 'what is on the screen').to.include(place);
      if (hasFailedHere)
        expect(this.list.querySelector('[role=alert]'), `a reason for ${tag}`).not.to.equal(null);
    }
  }

  async take([name, ...choices]) {
    const turnsAway = ['page', 'sort', 'master', 'add'].includes(name);
    if (turnsAway) this.isTurning = true;
    const before = this.onScreen();
    await this[name === 'master' ? 'setMaster' : name](...choices);
    await this.quiet();
    this.note([name, ...choices].join(' '));
    this.check();
    // Typing leaves the screen only when it is saved or given up, or the visitor goes elsewhere.
    const mayHaveTurned =
      this.isTurning ||
      (this.list.localName !== 'x-datagrid' && /cancel|edit|save|catchUp|deliver/.test(name));
    if (!mayHaveTurned && !this.list.ariaBusy)
      expect(this.onScreen(), `what is on the screen after ${name}`).to.include.members(
        before.filter((place) => this.unsaved.has(place)),
      );
    if (!this.list.ariaBusy) this.isTurning = false;
  }

  /** Once the server behaves, a visitor who goes back finds all that they typed, and can save it. */
  async finish() {
    const calm = async () => {
      await this.quiet();
      await settle(this.form);
      this.note('(going back)');
      this.check();
    };
    this.server.isPrompt = true;
    this.server.flush();
    await calm();
    for (const order of ORDERS) {
      if (![...this.unsaved.keys()].some((place) => place[0] === order)) continue;
      this.setMaster(order);
      this.refresh();
      await calm();
      for (let page = 0; page < this.list.pageCount; page++) {
        if (
          this.unsaved.has(`${order}+ name`) ||
          FIELDS.some((field) => this.unsaved.has(`${order}+ ${field}`))
        )
          this.list.inserting = true;
        await calm();
        await this.saveAll(calm);
        this.list.inserting = false;
        this.page(page);
        await calm();
        if (this.list.mode === 'read') this.edit(0);
        await calm();
        await this.saveAll(calm);
      }
    }
    const savable = [...this.unsaved.keys()].filter(
      (place) => place.includes('+') || this.server.recordOf(place.split(' ')[0]),
    );
    expect(savable, 'what could not be found again and saved').to.deep.equal([]);
  }

  /** A conflict takes a second try, and the first may be the one that loads the other's change. */
  async saveAll(calm) {
    for (let attempt = 0; attempt < 3; attempt++) {
      for (const tag of new Set(this.onScreen().map((place) => place.split(' ')[0]))) {
        this.failed.delete(tag);
        this.rows()
          .find((row) => row.tag === tag)
          ?.button(['update', 'insert'])
          ?.click();
        await calm();
      }
    }
  }
}

describe('the promise of editing', () => {
  for (const list of Object.keys(LISTS)) {
    for (const [isPaged, isVersioned] of [
      [false, false],
      [true, true],
      [list === 'form', list === 'grid'],
    ]) {
      it(`holds in a ${list} over a ${isPaged ? 'paged' : 'whole'} list${isVersioned ? ' with versions' : ''}`, async () => {
        captureConsole();
        const quiet = watchForQuiet();
        const visit = async (steps) => {
          const visitor = new Visit({ list, isPaged, isVersioned }, quiet);
          try {
            visitor.server.isPrompt = true;
            await settle(visitor.form);
            visitor.server.isPrompt = false;
            for (const one of steps) await visitor.take(one);
            await visitor.finish();
          } catch (error) {
            throw new Error(`${error.message}\n${visitor.story.slice(-14).join('\n')}`, { cause: error });
          } finally {
            visitor.form.remove();
          }
        };
        await fc.assert(fc.asyncProperty(STEPS, visit), {
          ...RUNS,
          endOnFailure: true,
          includeErrorInReport: true,
        });
      });
    }
  }
});
