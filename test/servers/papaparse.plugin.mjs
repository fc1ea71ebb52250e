/** Papa Parse ships as CommonJS. Bundlers and Node wrap it themselves; the test runner needs this. */
export default {
  name: 'papaparse',
  transform({ path, body }) {
    if (!path.includes('/node_modules/papaparse/')) return undefined;
    return `const module = {}, exports = {};\n${body}\nexport default module.exports;`;
  },
};
