const NEWLINE = 10;
const QUOTE = 34;

/** Takes lines of delimited text without their being made into rows, which is most of the cost. */
export interface LineReader {
  /** How many cells a line must have to be offered. */
  readonly width: number;
  /** Whether it took the line. One that it leaves comes as a row. */
  read(line: Line): boolean;
}

/** A view that moves over the lines of an ASCII text. It makes a string only of a cell that is asked for. */
export class Line {
  /** Where each cell starts, and then where the next line does. */
  private readonly starts: Int32Array;

  private constructor(
    private readonly text: string,
    private readonly bytes: Uint8Array,
    private readonly separator: number,
    private readonly width: number,
  ) {
    this.starts = new Int32Array(width + 1);
  }

  /** Nothing if the text is not ASCII, since its bytes would then not be its characters. */
  static over(text: string, separator: string, width: number): Line | undefined {
    const bytes = Buffer.from(text);
    if (bytes.length !== text.length) return undefined;
    return new Line(text, bytes, separator.charCodeAt(0), width);
  }

  /** Returns where the line ends, or -1 if it is unfinished, has a quotation mark or is of another width. */
  moveTo(start: number): number {
    const { bytes, starts, separator, width } = this;
    const lastSign = Math.max(separator, QUOTE);
    let count = 0;
    starts[0] = start;
    for (let at = start; at < bytes.length; at++) {
      const byte = bytes[at] ?? 0;
      if (byte > lastSign) continue;
      if (byte === QUOTE) break;
      if (byte !== separator && byte !== NEWLINE) continue;
      starts[++count] = at + 1;
      if (byte === NEWLINE || count === width) return byte === NEWLINE && count === width ? at : -1;
    }
    return -1;
  }

  /** As it stands, with any spaces around it. */
  cell(position: number): string {
    return this.text.slice(this.startOf(position), this.startOf(position + 1) - 1);
  }

  /** Whether a cell is just this text. */
  has(position: number, text: string): boolean {
    const start = this.startOf(position);
    if (this.startOf(position + 1) - 1 - start !== text.length) return false;
    for (let at = 0; at < text.length; at++) {
      if (this.bytes[start + at] !== text.charCodeAt(at)) return false;
    }
    return true;
  }

  private startOf(position: number): number {
    return this.starts[position] ?? 0;
  }
}
