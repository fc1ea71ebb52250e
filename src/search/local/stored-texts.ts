/** A browser takes as long for each slice of a blob as for a megabyte. So many serve one page of results. */
const MOST_SLICES = 12;

/** The texts of all stored pages. The first results read only their own, and later ones all in one piece. */
export class StoredTexts {
  readonly #blob: Blob;
  #slices = 0;
  #whole?: Promise<ArrayBuffer>;

  constructor(blob: Blob) {
    this.#blob = blob;
  }

  async read(start: number, end: number): Promise<Uint8Array<ArrayBuffer>> {
    if (this.#slices++ < MOST_SLICES) return new Uint8Array(await this.#blob.slice(start, end).arrayBuffer());
    return new Uint8Array(await (this.#whole ??= this.#blob.arrayBuffer())).subarray(start, end);
  }
}
