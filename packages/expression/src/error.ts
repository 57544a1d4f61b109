/** Text that cannot be read. The message is for the person who typed it. */
export class ExpressionError extends Error {
  override name = "ExpressionError";
  /** If the text is ambiguous, each thing that it may mean, as text that is not. The order is fixed. */
  readonly readings?: string[];

  constructor(message: string, readings?: string[]) {
    super(message);
    this.readings = readings;
  }
}
