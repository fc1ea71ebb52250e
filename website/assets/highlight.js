// Used by the site's build and, bundled, by the playground.
import hljs from 'highlight.js/lib/core';
import bash from 'highlight.js/lib/languages/bash';
import css from 'highlight.js/lib/languages/css';
import javascript from 'highlight.js/lib/languages/javascript';
import json from 'highlight.js/lib/languages/json';
import plaintext from 'highlight.js/lib/languages/plaintext';
import typescript from 'highlight.js/lib/languages/typescript';
import xml from 'highlight.js/lib/languages/xml';

for (const [name, grammar] of Object.entries({ bash, css, javascript, json, plaintext, typescript, xml }))
  hljs.registerLanguage(name, grammar);

hljs.registerAliases(['aspx', 'vue'], { languageName: 'xml' });

/** Code as HTML, with classes for its colours. */
export function highlight(code, language) {
  const { value } = hljs.highlight(code, { language: hljs.getLanguage(language) ? language : 'plaintext' });
  return language === 'html' ? value.replace(/\{\{[^<]*?\}\}/g, '<span class="binding">$&</span>') : value;
}
