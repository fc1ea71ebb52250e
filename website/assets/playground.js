import { embed } from './frames.js';
import { highlight } from './highlight.js';

const TYPING_PAUSE_MS = 300;
const MOST_ENTRIES = 100;
const ROW_EVENTS = ['item-created', 'item-data-bound'];
/** The folder in which the docs' examples run, beside their data files. */
const LIVE = new URL('../docs/live/', location.href);

const [markup, data, presets, log, rowEvents, preview, fileLabel] = [
  'markup',
  'data',
  'presets',
  'log',
  'row-events',
  'preview',
  'file-name',
].map((id) => document.getElementById(id));

const elements = await (await fetch('../inspector/elements.json')).json();
const eventNames = new Set(elements.flatMap(({ events }) => events).filter((name) => name.includes('-')));
let fileName;
let entries = [];
let lastId = 0;
let timer;
let latestLoad;

function paint(editor) {
  const language = editor === markup ? 'html' : fileName.split('.').at(-1);
  editor.previousElementSibling.innerHTML = `${highlight(editor.value, language)}\n`;
}

function addEntry(type, tag, detail) {
  log.dataSource = entries = [{ id: ++lastId, type, tag, detail }, ...entries].slice(0, MOST_ENTRIES);
}

function clearLog() {
  log.dataSource = entries = [];
}

/** The plain parts of an event's detail. */
function summarise(detail) {
  if (detail?.error) return detail.error.message;
  const parts = {
    index: detail?.item?.index,
    ...detail,
    url: detail?.url && `${detail.url}`.replace(LIVE.href, ''),
  };
  return Object.entries(parts)
    .filter(([name, value]) => name === 'values' || ['string', 'number', 'boolean'].includes(typeof value))
    .map(([name, value]) => `${name}: ${JSON.stringify(value)}`)
    .join(', ');
}

function start(frame) {
  const { contentWindow: view, contentDocument: page } = frame;
  const { fetch, console } = view;
  const { warn } = console;
  // The data file is whatever the editor holds.
  view.fetch = async (input, options) =>
    new URL(input.url ?? input, LIVE).pathname === new URL(fileName, LIVE).pathname
      ? new view.Response(data.value)
      : fetch(input, options);
  console.warn = (message, ...more) => {
    addEntry('warning', '', String(message));
    warn(message, ...more);
  };
  view.addEventListener('error', ({ message }) => addEntry('error', 'script', message));
  for (const type of eventNames) {
    const record = ({ target, detail }) => {
      if (rowEvents.checked || !ROW_EVENTS.includes(type))
        addEntry(type, target.localName, summarise(detail));
    };
    page.addEventListener(type, record, { capture: true });
  }
  clearLog();
  // Unlike innerHTML, this runs the markup's scripts.
  page.querySelector('main').append(page.createRange().createContextualFragment(markup.value));
  embed(frame);
}

/** Each run has a new page. The last one stays on show until that is ready. */
function run() {
  clearTimeout(timer);
  preview.querySelector('iframe:not(.ready)')?.remove();
  const frame = Object.assign(document.createElement('iframe'), {
    title: 'Result',
    src: new URL('blank.html', LIVE),
  });
  const swap = () => {
    preview.querySelector('.ready')?.remove();
    start(frame);
  };
  frame.addEventListener('load', swap, { once: true });
  preview.append(frame);
}

async function readLive(name) {
  const response = await fetch(new URL(name, LIVE));
  return response.ok ? response.text() : '';
}

async function load(name) {
  latestLoad = name;
  const [, source = `<p>There is no such example. Choose one above.</p>`] =
    /<!-- example -->\n(.*)\n<!-- \/example -->/s.exec(await readLive(`${name}.html`)) ?? [];
  const [, file] = /\ssrc="([\w-]+\.(?:json|csv|xml))"/.exec(source) ?? [];
  const text = file ? await readLive(file) : '[]';
  if (latestLoad !== name) return;
  fileLabel.textContent = fileName = file ?? 'data.json';
  markup.value = source;
  data.value = text;
  [markup, data].forEach(paint);
  run();
}

for (const editor of [markup, data]) {
  editor.addEventListener('input', () => {
    paint(editor);
    clearTimeout(timer);
    timer = setTimeout(run, TYPING_PAUSE_MS);
  });
}
presets.addEventListener('change', () => load(presets.value));
document.getElementById('clear').addEventListener('click', clearLog);

// Only a plain name is taken from the address, so a link cannot make the page run anything foreign.
const asked = /^[\w-]+$/.exec(new URLSearchParams(location.search).get('example') ?? '')?.[0];
if (asked) presets.prepend(new Option('From the docs', asked));
presets.value = asked ?? 'preset-list';
await load(asked ?? 'preset-list');
