import { ByteDecoder } from "./byte-decoder.ts";
import { CR } from "./encodings.ts";
import { DEFAULT_MAX_LINE_LENGTH, type LineOptions } from "./options.ts";

const BYTE_ORDER_MARK = 0xfeff;
/** Two CRs with text between them. */
const CR_ENDINGS = /\r[^\r]+\r/;

function withoutCR(line: string): string {
  return line.charCodeAt(line.length - 1) === CR ? line.slice(0, -1) : line;
}

/**
 * Cuts chunks into lines, wherever their borders fall. It does no reading of its own: call
 * `next` until it gives `undefined`, then `write` another chunk or `end`.
 */
export class LineDecoder {
  private bytes: ByteDecoder;
  private limit: number;
  private text = "";
  private offset = 0;
  /** The start of a line that began in an earlier chunk. */
  private partial = "";
  private lineNumber = 1;
  private splitOnCR: boolean | undefined;
  /** The final character of the text so far. */
  private lastCode: number | undefined;
  private ended = false;
  private failure: Error | undefined;

  /** `input` is what errors call the input. `options` have been through `checkLineOptions`. */
  constructor(
    private method: string,
    private input: string,
    options: LineOptions,
  ) {
    this.bytes = new ByteDecoder(options.encoding);
    this.limit = options.maxLineLength ?? DEFAULT_MAX_LINE_LENGTH;
    this.splitOnCR = options.splitOnCR;
  }

  write(chunk: Uint8Array | string): void {
    this.ended = false;
    if (typeof chunk !== "string") this.load(this.bytes.decode(chunk));
    else this.load(this.bytes.flush() + (this.bytes.fault ? "" : chunk));
  }

  end(): void {
    this.ended = true;
    this.load(this.bytes.flush());
  }

  /** Every line before a bad one is given out before the error is thrown. */
  next(): string | undefined {
    const end = this.text.indexOf("\n", this.offset);
    if (end === -1) return this.afterLastBreak();
    const line = this.partial + this.text.slice(this.offset, end);
    this.offset = end + 1;
    return this.release(withoutCR(line));
  }

  private load(text: string): void {
    const isMark = this.lastCode === undefined && text.charCodeAt(0) === BYTE_ORDER_MARK;
    const isRestOfCRLF = this.splitOnCR && this.lastCode === CR && text.startsWith("\n");
    this.text = this.splitOnCR ? text.replace(/\r\n?/g, "\n") : text;
    this.offset = isMark || isRestOfCRLF ? 1 : 0;
    if (text !== "") this.lastCode = text.charCodeAt(text.length - 1);
  }

  private afterLastBreak(): string | undefined {
    if (this.failure) throw this.failure;
    this.partial += this.text.slice(this.offset);
    this.load("");
    // A CR just past the limit may yet turn out to be half of the line's ending.
    const tooLong = this.partial.length > this.limit && withoutCR(this.partial).length > this.limit;
    if (tooLong || this.ended) this.checkEndings();
    if (tooLong) this.checkLength(this.partial);
    if (this.bytes.fault) this.fail(TypeError, this.bytes.fault);
    return this.ended && this.partial !== "" ? this.release(this.partial) : undefined;
  }

  private release(line: string): string {
    this.checkLength(line);
    this.partial = "";
    this.lineNumber++;
    return line;
  }

  /** A classic Mac OS file would otherwise come out as one line, without a word. */
  private checkEndings(): void {
    if (this.splitOnCR !== undefined || this.lineNumber > 1) return;
    if (!CR_ENDINGS.test(this.partial)) return;
    const fix = "Pass { splitOnCR: true } to end lines there, or false to keep it whole.";
    this.fail(TypeError, `has CRs but no LF. ${fix}`);
  }

  private checkLength(line: string): void {
    if (line.length <= this.limit) return;
    this.fail(RangeError, `is over ${this.limit} characters long. Raise maxLineLength to read it.`);
  }

  private fail(Kind: new (message: string) => Error, problem: string): never {
    this.failure = new Kind(`${this.method}: line ${this.lineNumber} of ${this.input} ${problem}`);
    this.partial = this.text = "";
    throw this.failure;
  }
}
