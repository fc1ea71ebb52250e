import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { makeHtmlData } from './html-data.mjs';
import { elementsOf, makeManifest } from './manifest.mjs';
import { readSource } from './source.mjs';
import { findCodes, findExports, findMessages } from './vocabulary.mjs';

/** All that the source makes public. */
export function readApi() {
  const source = readSource();
  return {
    elements: elementsOf(makeManifest(source)),
    messages: findMessages(source),
    codes: findCodes(source),
    entries: findExports(source),
  };
}

/** Writes the files from which editors and other tools learn the elements. */
export function writeEditorData(folder) {
  const manifest = makeManifest(readSource());
  writeFileSync(join(folder, 'custom-elements.json'), JSON.stringify(manifest));
  writeFileSync(join(folder, 'vscode.html-custom-data.json'), JSON.stringify(makeHtmlData(manifest)));
}
