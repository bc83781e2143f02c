import { LongLine, MAX_LINE_LENGTH, type TOO_LONG } from './long-line';

/** A line, or the parts of one that is too long to hold. More of that line follows if `goesOn`. */
export type Line = string | { readonly parts: readonly (string | typeof TOO_LONG)[]; readonly goesOn: boolean };

/** Cuts text that comes in pieces into lines, at LF, CRLF or CR. */
export class LineSplitter {
  #open = '';
  #long: LongLine | undefined;
  #endedInReturn = false;

  /** The lines that this piece completes. */
  push(piece: string): Line[] {
    if (piece === '') return [];
    const text = this.#endedInReturn && piece.startsWith('\n') ? piece.slice(1) : piece;
    this.#endedInReturn = text.endsWith('\r');

    const stretches = text.includes('\r') ? text.split(/\r\n?|\n/) : text.split('\n');
    const rest = stretches.pop() ?? '';
    const lines = stretches.map((stretch) => this.end(stretch));
    const parts = this.#add(rest);
    return parts?.length ? [...lines, { parts, goesOn: true }] : lines;
  }

  /** Ends the open line with `stretch`. */
  end(stretch = ''): Line {
    const parts = this.#add(stretch) ?? [];
    const line = this.#long ? { parts: [...parts, ...this.#long.end()], goesOn: false } : this.#open;
    this.#open = '';
    this.#long = undefined;
    return line;
  }

  #add(stretch: string) {
    this.#open += stretch;
    if (!this.#long && this.#open.length <= MAX_LINE_LENGTH) return undefined;
    const parts = (this.#long ??= new LongLine()).push(this.#open);
    this.#open = '';
    return parts;
  }
}
