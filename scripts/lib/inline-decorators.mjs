const DECORATION = /__decorate\(\[\s*property\((.*)\)\s*\], (\w+)\.prototype, ("\w+"), (?:void 0|null)\);/g;
const HELPERS =
  /^var __decorate = [^]*?^\};\n|^import \{ property \} from 'lit\/decorators\/property\.js';\n/gm;

/**
 * Turns each compiled `@property` into the one call of Lit's that it ends in, which spares a page
 * the code of the decorator and of TypeScript's helper.
 */
export function inlineDecorators(code, filename) {
  const inlined = code
    .replace(
      DECORATION,
      (_, options, owner, name) => `${owner}.createProperty(${name}${options && `, ${options}`});`,
    )
    .replace(HELPERS, '');
  if (inlined.includes('__decorate'))
    throw new Error(`${filename} has a decorator other than a one-line @property.`);
  return inlined;
}
