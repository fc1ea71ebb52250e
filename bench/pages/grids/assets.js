/** Adds a classic script or a style sheet from node_modules, and resolves once it has loaded. */
export function addAsset(path) {
  const url = `/node_modules/${path}`;
  const [tag, settings] = path.endsWith('.css')
    ? ['link', { rel: 'stylesheet', href: url }]
    : ['script', { src: url }];
  return new Promise((onload, onerror) => {
    document.head.append(Object.assign(document.createElement(tag), settings, { onload, onerror }));
  });
}

export const PAGE_SIZE = 25;
export const HEIGHT = '600px';
