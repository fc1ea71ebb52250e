import { transform } from 'lightningcss';

function minifyCss(source, filename) {
  return transform({ filename, code: Buffer.from(source), minify: true }).code.toString();
}

/**
 * Minifies the `css` literals of a module, which a JavaScript minifier leaves as they are.
 * Those with an escape or a placeholder are left too.
 */
export function minifyStyleLiterals(code, filename) {
  return code.replace(
    /\bcss ?`([^`$\\]*)`/g,
    (_, source) => `css\`${minifyCss(source, filename).replaceAll('\\', '\\\\')}\``,
  );
}
