import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after } from 'node:test';
import { root } from '../../scripts/lib/project.mjs';
import { buildSite } from '../../scripts/website/site.mjs';
import { startSite } from '../support/real-page.mjs';

const BASE = 'some/base/';
const AXE = readFileSync(join(root, 'node_modules/axe-core/axe.min.js'), 'utf8');

/** Builds the site below a base path, so that a link from the server's root would break. */
export async function buildForTest() {
  const top = mkdtempSync(join(tmpdir(), 'databound-site-'));
  after(() => rmSync(top, { recursive: true, force: true }));
  const folder = join(top, BASE);
  return { top, folder, ...(await buildSite(folder)) };
}

/** Waits until every element of a page or frame has rendered, those that others rendered included. */
export function settle(page) {
  return page.evaluate(async () => {
    const ours = () =>
      [...document.querySelectorAll('*')].filter(({ localName }) => localName.startsWith('x-'));
    for (let seen = -1; seen !== ours().length;) {
      seen = ours().length;
      await Promise.all(ours().map(({ updateComplete }) => updateComplete));
      await new Promise(requestAnimationFrame);
    }
  });
}

/** Serves the built site under a policy that turns any outside request into a console error. */
export async function serveForTest() {
  const built = await buildForTest();
  const headers = { 'content-security-policy': "default-src 'self' 'unsafe-inline' data: blob:" };
  const server = await startSite({ folder: built.top, headers });
  return {
    ...built,
    async open(context, path) {
      const before = async (page) => {
        context.after(() => page.close());
        await page.setViewport({ width: 1280, height: 900 });
        await setScheme(page, 'light');
      };
      const opened = await server.open(`/${BASE}${path}`, { before });
      await settle(opened.page);
      return opened;
    },
  };
}

const setScheme = (page, value) => page.emulateMediaFeatures([{ name: 'prefers-color-scheme', value }]);

function runAxe(page, options) {
  return page.evaluate(async (given) => {
    // A colour in transition is neither scheme's.
    for (const animation of document.getAnimations()) animation.cancel();
    const { violations } = await axe.run({
      ...given,
      iframes: false,
      resultTypes: ['violations'],
      preload: false,
    });
    return violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html.slice(0, 160)}`));
  }, options);
}

/** What axe finds in light and in dark, and whether the page scrolls sideways on a phone. */
export async function audit(page, rules = {}) {
  await page.evaluate(AXE);
  const light = await runAxe(page, { rules });
  await setScheme(page, 'dark');
  const dark = await runAxe(page, { runOnly: ['color-contrast', 'link-in-text-block'] });
  await page.setViewport({ width: 380, height: 760 });
  await settle(page);
  const overflow = await page.evaluate(
    () => document.documentElement.scrollWidth - document.documentElement.clientWidth,
  );
  return [
    ...light,
    ...dark.map((finding) => `in dark, ${finding}`),
    ...(overflow > 0 ? [`${overflow} px too wide at 380 px`] : []),
  ];
}
