// index.html is the front page, and also the frame of every other page.
import { codeBlock, escape, examplesIn, read } from './html.mjs';

const front = read('index.html').replace(/ *<!-- The site's build.*\n/, '');

export function frontPage() {
  const sources = examplesIn(front);
  return front.replaceAll('<pre tabindex="0"></pre>', () => codeBlock(sources.shift(), 'html'));
}

/** A whole page. It must be one folder below the front page. */
export function wrap({ path, title, description, layout, body }) {
  const [folder] = path.split('/');
  return front
    .replace(/\b(href|src|sitemap)="(?!#)/g, '$&../')
    .replace(/<title>.*<\/title>/, () => `<title>${escape(title)} · databound-elements</title>`)
    .replace(/(?<=name="description" content=")[^"]*/, (usual) => (description ? escape(description) : usual))
    .replace(`<a href="../${folder}/index.html"`, '$& aria-current="true"')
    .replace(/<main id.*<\/main>/s, () => `<main id="main" class="${layout}">\n${body}\n</main>`);
}

/** A page in docs/live/ that runs one example, with the package loaded and the demo data beside it. */
export function livePage(title, code) {
  const loadsPackage = /(?<=<script[^>]*\ssrc=")[^"]*\/?((?:auto|databound(?:\.global)?)\.js)[^"]*/g;
  const ownCopy = code.replace(loadsPackage, '../../dist/$1');
  const imports = {
    'databound-elements': '../../dist/databound.js',
    'databound-elements/data': '../../dist/databound.js',
  };
  return `<!doctype html>
<html lang="en" class="embedded">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="robots" content="noindex">
<title>${escape(title)}</title>
<link rel="stylesheet" href="../../demo/demo.css">
<script type="importmap">${JSON.stringify({ imports })}</script>
<script type="module" src="../../website/assets/live.js"></script>
${code.search(loadsPackage) < 0 ? '<script type="module" src="../../dist/databound.js"></script>' : ''}
<main>
<!-- example -->
${ownCopy}
<!-- /example -->
</main>
<output></output>
</html>
`;
}
