// The part of Papa Parse that is used here. Its published types would bring in those of Node.
declare module 'papaparse' {
  interface Options {
    delimiter: string;
    newline: string;
    preview?: number;
    /** Splits with no regard for quotes. */
    fastMode?: boolean;
  }

  interface Result {
    data: string[][];
    errors: { code: 'MissingQuotes' | 'InvalidQuotes'; index: number }[];
  }

  const Papa: { parse(text: string, options: Options): Result };
  export default Papa;
}
