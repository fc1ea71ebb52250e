// Real keys and a real mouse through WebDriver's actions, with the methods of Puppeteer's.

/** WebDriver writes the keys that type no character as private-use characters. */
const NAMED_KEYS = {
  Backspace: '\uE003',
  Tab: '\uE004',
  Enter: '\uE006',
  Shift: '\uE008',
  Control: '\uE009',
  Alt: '\uE00A',
  Escape: '\uE00C',
  Space: ' ',
  PageUp: '\uE00E',
  PageDown: '\uE00F',
  End: '\uE010',
  Home: '\uE011',
  ArrowLeft: '\uE012',
  ArrowUp: '\uE013',
  ArrowRight: '\uE014',
  ArrowDown: '\uE015',
  Insert: '\uE016',
  Delete: '\uE017',
  F2: '\uE032',
  Meta: '\uE03D',
  '\n': '\uE006',
  '\t': '\uE004',
};

const BUTTONS = { left: 0, middle: 1, right: 2 };

function keyAction(type, key) {
  const value = NAMED_KEYS[key] ?? key;
  if ([...value].length !== 1) throw new Error(`Unknown key "${key}". Add it to NAMED_KEYS.`);
  return { type, value };
}

const stroke = (key) => [keyAction('keyDown', key), keyAction('keyUp', key)];

export function keyboardOf(session) {
  const perform = (actions) =>
    session.send('/actions', { actions: [{ type: 'key', id: 'keyboard', actions }] });
  return {
    down: (key) => perform([keyAction('keyDown', key)]),
    up: (key) => perform([keyAction('keyUp', key)]),
    press: (key) => perform(stroke(key)),
    type: (text) => perform([...text].flatMap(stroke)),
  };
}

export function mouseOf(session) {
  const perform = (...actions) =>
    session.send('/actions', { actions: [{ type: 'pointer', id: 'mouse', actions }] });
  const moveTo = (x, y) => ({ type: 'pointerMove', x, y, duration: 0 });
  const down = ({ button = 'left' } = {}) => ({ type: 'pointerDown', button: BUTTONS[button] });
  const up = ({ button = 'left' } = {}) => ({ type: 'pointerUp', button: BUTTONS[button] });
  return {
    move: (x, y) => perform(moveTo(x, y)),
    down: (options) => perform(down(options)),
    up: (options) => perform(up(options)),
    click: (x, y, options) => perform(moveTo(x, y), down(options), up(options)),
    reset: () => session.send('/actions', undefined, 'DELETE'),
  };
}
