const TOKEN =
  // oxlint-disable-next-line no-control-regex -- JSON forbids them inside strings
  /[ \t\r\n]*(?:("[^"\\\0-\x1f]*(?:\\(?:["\\/bfnrt]|u[\da-fA-F]{4})[^"\\\0-\x1f]*)*")|(-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?|true|false|null)|([^]|$))/y;

/** What may come next: a string, another plain value, or one of these marks. */
const VALUE = '"0[{';

/** Where text stops being JSON. Engines word their errors differently, and some give no position. */
export function findJsonFault(text: string): number {
  const closers: string[] = [];
  let allowed = VALUE;
  let isName = false;
  TOKEN.lastIndex = 0;
  for (;;) {
    const [, string, plain, mark = ''] = TOKEN.exec(text)!;
    const kind = string ? '"' : plain ? '0' : mark;
    if (!kind || mark === '"' || !allowed.includes(kind))
      return TOKEN.lastIndex - (string ?? plain ?? mark).length;

    if (kind === '[' || kind === '{') closers.push(kind === '[' ? ']' : '}');
    else if (kind === ']' || kind === '}') closers.pop();
    const closer = closers.at(-1);
    const wasName: boolean = isName && kind === '"';
    isName = kind === '{' || (kind === ',' && closer === '}');
    if (kind === '[' || kind === '{') allowed = (isName ? '"' : VALUE) + closer;
    else if (kind === ',' || kind === ':') allowed = isName ? '"' : VALUE;
    else allowed = wasName ? ':' : closer ? `,${closer}` : '';
  }
}
