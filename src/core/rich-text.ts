/**
 * A value that renders as nodes between tags, and as plain text anywhere else.
 * Parsed data can never be an instance, so it can never claim to be markup.
 */
export class RichText {
  /**
   * @param build Makes the nodes. Without it, `text` is HTML that has yet to be sanitised.
   * @param signature Equal for two values that render alike.
   */
  constructor(
    readonly text: string,
    readonly build?: () => Node,
    readonly signature: string = text,
  ) {}

  toString(): string {
    return this.text;
  }
}
