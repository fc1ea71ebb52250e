export const stage = document.querySelector('main');

/**
 * Milliseconds from the first statement inside an animation frame to a message posted after that
 * frame, so that script, style, layout and paint all count.
 */
export function timeFrame(work) {
  return new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    requestAnimationFrame(() => {
      const start = performance.now();
      port1.onmessage = () => resolve(performance.now() - start);
      work();
      port2.postMessage(null);
    });
  });
}

/** Lets earlier work finish, and collects its garbage. */
export async function rest() {
  await timeFrame(() => {});
  window.gc();
  await timeFrame(() => {});
}

export function check(isRight, what) {
  if (!isRight) throw new Error(`Wrong result: ${what}`);
}

const WORDS = [
  'amber',
  'brisk',
  'coral',
  'dusky',
  'eager',
  'fresh',
  'green',
  'hardy',
  'ivory',
  'jolly',
  'keen',
];
const THINGS = [
  'kite',
  'lamp',
  'mug',
  'note',
  'oar',
  'pear',
  'quilt',
  'rope',
  'sail',
  'tent',
  'urn',
  'vase',
  'wick',
];
let lastId = 0;
let seed = 1;
const random = (below) => (seed = (seed * 48271) % 2147483647) % below;

/** The same records in the same order for every contestant. */
export function makeRecords(count) {
  return Array.from({ length: count }, () => ({
    id: ++lastId,
    label: `${WORDS[random(11)]} ${WORDS[random(11)]} ${THINGS[random(13)]}`,
    stock: random(1000),
  }));
}
