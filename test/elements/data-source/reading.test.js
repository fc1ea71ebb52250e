import { startApi } from '../../support/api.js';
import { fakeServer } from '../../support/fake-server.js';
import {
  captureConsole,
  expect,
  fill,
  mount,
  place,
  record,
  replyUrl,
  settle,
  text,
  waitUntil,
} from '../../support/page.js';
import { listOf, mountSource, people, placeSource } from './support.js';

const csvUrl = (body) => replyUrl(body, { type: 'text/csv' });

describe('<x-data-source> reading', () => {
  it('shows inline JSON, and follows edits to it', async () => {
    const { source, shown } = await mountSource('', {
      children: '<script type="application/json">[{"name":"Ada"}]</script>',
    });
    expect(await shown()).to.eql(['Ada']);
    source.firstChild.textContent = '[{"name":"Bo"}]';
    expect(await shown()).to.eql(['Bo']);
  });

  it('reads a file as csv-header, csv-separator and encoding say, and again when one changes', async () => {
    const { warnings } = captureConsole();
    // "Łuk;1" and "Żal;2" in Windows-1250, with no header.
    fakeServer(() => new Response(Uint8Array.of(0xa3, 117, 107, 59, 49, 10, 0xaf, 97, 108, 59, 50)));
    const { source, shown } = await mountSource(
      'src="/fake/a.csv" csv-header="none" encoding="windows-1250"',
      {
        lists: listOf('', '{{ column1 }}'),
      },
    );
    expect(await shown()).to.eql(['Łuk', 'Żal']);
    source.setAttribute('csv-separator', 'none');
    expect([await shown(), warnings]).to.eql([['Łuk;1', 'Żal;2'], []]);
  });

  it("passes on a reader's warning in its own name", async () => {
    const { warnings } = captureConsole();
    await mountSource(`src="${csvUrl('name,price\nA,1\nB,#DIV/0!\nC,3\nD,4')}"`);
    expect(warnings.join()).to.match(/^<x-data-source id="s">.*\[not-typed\]$/);
  });

  it('shows an array again when it is set again', async () => {
    const records = people();
    const { source, shown } = await mountSource('', { records });
    records.pop();
    source.records = records;
    expect(await shown()).to.eql(['Ada', 'Bo']);
  });

  it('has its records once updateComplete resolves', async () => {
    const { source } = placeSource(`src="${csvUrl('id,name\n1,Ada')}"`, { lists: '' });
    await source.updateComplete;
    expect(source.records).to.eql([{ id: 1, name: 'Ada' }]);
  });

  it('makes one request for lists that each have their own view', async () => {
    const api = await startApi({ people: people() });
    const { shown } = await mountSource(`src="${api.url}/people"`, {
      lists: listOf('sort="age desc" page-size="2"') + listOf('filter="age < 40"'),
    });
    expect(await shown(0)).to.eql(['Cy', 'Ada']);
    expect(await shown(1)).to.eql(['Ada', 'Bo']);
    expect(await api.requests()).to.eql(['GET /people']);
  });

  it('gives each list the member that it names', async () => {
    const url = replyUrl({ cats: [{ name: 'Tom' }], dogs: [{ name: 'Rex' }] });
    const { errors } = captureConsole();
    const { shown } = await mountSource(`src="${url}"`, {
      lists: listOf('member="cats"') + listOf('member="dogs"') + listOf(),
    });
    expect([await shown(0), await shown(1), await shown(2)]).to.eql([['Tom'], ['Rex'], ['ambiguous-member']]);
    expect(errors).to.have.length(1);
  });

  it('loads again when a parameter changes, with the value encoded', async () => {
    const api = await startApi({ people: [...people(), { id: 4, name: 'A&B' }] });
    const { stage, shown } = await mountSource(`src="${api.url}/people?name={who}"`, {
      before: '<input id="who" value="Bo">',
      children: '<x-parameter name="who" control="who"></x-parameter>',
    });
    expect(await shown()).to.eql(['Bo']);
    await fill(stage.querySelector('input'), 'A&B');
    expect(await shown()).to.eql(['A&B']);
  });

  it('passes declared fields to its lists, under the names of the file', async () => {
    const { source, shown } = await mountSource(`src="${csvUrl('Zip Code,Day\n420,03/04/2026')}"`, {
      children:
        '<x-field name="zipCode" type="text" label="ZIP"></x-field><x-field name="day" type="date" culture="en-GB"></x-field>',
      lists: listOf('', "{{ zipCode + 1 }} {{ day | format('d MMMM') }}"),
    });
    expect(await shown()).to.eql(['4201 3 April']);
    const { descriptor } = await source.select();
    expect(descriptor.properties.map(({ name, attributes }) => [name, attributes.label])).to.eql([
      ['Zip Code', 'ZIP'],
      ['Day', undefined],
    ]);
  });

  it('says why an ambiguous column is text only when it is used as a date or a number', async () => {
    const { warnings } = captureConsole();
    const { list, shown } = await mountSource(`src="${csvUrl('day\n03/04/2026')}"`, {
      lists: listOf('', '{{ day }}'),
    });
    expect(await shown()).to.eql(['03/04/2026']);
    expect(warnings).to.eql([]);
    list.sort = 'day';
    await shown();
    expect(warnings.join()).to.match(/may be 2026-03-04 or 2026-04-03.*culture="en-US"/);
  });

  for (const [expression, result] of [
    [`n | format('n1')`, '1.234'],
    [`sum($items, 'n')`, 'NaN'],
    ['n > 2', 'false'],
  ]) {
    it(`warns of a number that could mean two things in {{ ${expression} }}`, async () => {
      const { warnings } = captureConsole();
      const { shown } = await mountSource(`src="${csvUrl('id;n\n1;1.234')}"`, {
        lists: listOf('', `{{ ${expression} }}`),
      });
      expect(await shown()).to.eql([result]);
      expect(warnings.join()).to.match(/1\.234.*culture=/);
    });
  }

  it('starts from the first page when a parameter of the source changes', async () => {
    const api = await startApi({ people: people() });
    const { stage, list } = await mountSource(`src="${api.url}/people?name_ne={who}"`, {
      before: '<input id="who" value="x">',
      children: '<x-parameter name="who" control="who"></x-parameter>',
      lists: listOf('page-size="1" page-index="1"'),
    });
    expect(list.pageIndex).to.equal(1);
    await fill(stage.querySelector('input'), 'y');
    expect(list.pageIndex).to.equal(0);
  });

  it('gives the same readers to the src of a list', async () => {
    const list = await mount(
      `<x-repeater src="${csvUrl('n;p\nTea;2,5')}"><template>{{ n }} {{ p * 2 }}</template></x-repeater>`,
    );
    expect(text(list)).to.equal('Tea 5');
  });

  it('adds the headers that a data-request listener sets', async () => {
    const api = await startApi({ people: people() });
    const { source, shown } = placeSource(`src="${api.url}/people" writable`);
    source.addEventListener('data-request', ({ detail }) => detail.headers.set('x-token', 'abc'));
    await shown();
    await source.deleteRecord(1);
    expect((await api.log()).map(({ headers }) => headers['x-token'])).to.eql(['abc', 'abc']);
  });

  it('reports a faulty setting, and recovers when it is mended', async () => {
    const { errors } = captureConsole();
    const { source, shown } = await mountSource(`src="${replyUrl(people())}" dialect="soap"`);
    expect(await shown()).to.eql(['unknown-dialect']);
    expect(errors.join()).to.contain('<x-data-source id="s">: "soap" is not a dialect');
    source.removeAttribute('dialect');
    expect(await shown()).to.eql(['Ada', 'Bo', 'Cy']);
  });

  describe('from a server that misbehaves', () => {
    let api;
    beforeEach(async () => {
      captureConsole();
      api = await startApi({ people: people() });
    });

    for (const [fault, step, code] of [
      ['an error', { status: 500 }, 'http-error'],
      ['a hang', { hang: true }, 'timeout'],
      ['a dropped connection', { drop: true }, 'network-error'],
      ['a login page', { body: '<!DOCTYPE html><title>Log in</title>' }, 'html-instead-of-data'],
    ]) {
      it(`reports ${fault}, and recovers on reload`, async () => {
        await api.script(step);
        const { source, list, shown } = placeSource(`src="${api.url}/people"`);
        const events = record(source, 'data-error');
        if (step.hang) await api.timeOutAt(1);
        expect(await shown()).to.eql([code]);
        expect(events.map(({ detail }) => detail.error.code)).to.eql([code]);
        list.reload();
        expect(await shown()).to.eql(['Ada', 'Bo', 'Cy']);
      });
    }

    it('tries again after 429 and 503', async () => {
      await api.script({ status: 429, headers: { 'retry-after': '0' } }, { status: 503 });
      const { shown } = await mountSource(`src="${api.url}/people"`);
      expect(await shown()).to.have.length(3);
    });

    it('gives up after three tries, or at once if Retry-After passes the timeout', async () => {
      const busy = { status: 429, headers: { 'retry-after': '0' } };
      await api.script(busy, busy, busy, { status: 429, headers: { 'retry-after': '3600' } });
      const { source, shown } = await mountSource(`src="${api.url}/people"`);
      expect(await api.requests()).to.have.length(3);
      source.reload();
      expect(await shown()).to.eql(['http-error']);
      expect(await api.requests()).to.have.length(4);
    });

    it('stops a slow request when a newer one begins', async () => {
      await api.script({ hang: true });
      const { source, shown } = placeSource(`src="${api.url}/people?id=1"`);
      await waitUntil(async () => (await api.log()).length, 'no request');
      source.src = `${api.url}/people?id=2`;
      expect(await shown()).to.eql(['Bo']);
      await waitUntil(async () => (await api.log())[0].wasAborted, 'not aborted');
    });

    it('stops its request when it is removed, and loads when it is back', async () => {
      await api.script({ hang: true });
      const { source, stage, shown } = placeSource(`src="${api.url}/people"`);
      await waitUntil(async () => (await api.log()).length, 'no request');
      stage.remove();
      await waitUntil(async () => (await api.log())[0].wasAborted, 'not aborted');
      place('').append(stage);
      await settle(source);
      expect(await shown()).to.have.length(3);
    });

    it('refuses a file past max-bytes', async () => {
      const { shown } = await mountSource(`src="${api.url}/people" max-bytes="20"`);
      expect(await shown()).to.eql(['too-large']);
    });
  });
});
