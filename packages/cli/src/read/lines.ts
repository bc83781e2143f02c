/** In characters. A longer line is never held in memory. */
export const MAX_LINE_LENGTH = 4_000_000;

/** Stands in for a line past the limit. */
export const TOO_LONG: unique symbol = Symbol('line too long');

export type Line = string | typeof TOO_LONG;

/** Cuts text that comes in pieces into lines, at LF, CRLF or CR. */
export class LineSplitter {
  #open: Line = '';
  #endedInReturn = false;

  /** The lines that this piece completes. */
  push(piece: string): Line[] {
    if (piece === '') return [];
    const text = this.#endedInReturn && piece.startsWith('\n') ? piece.slice(1) : piece;
    this.#endedInReturn = text.endsWith('\r');

    const lines: Line[] = text.includes('\r') ? text.split(/\r\n?|\n/) : text.split('\n');
    if (text.length > MAX_LINE_LENGTH) lines.forEach((line, index) => (lines[index] = joined('', line)));
    lines[0] = joined(this.#open, lines[0] ?? '');
    this.#open = lines.pop() ?? '';
    return lines;
  }

  /** What follows the last line break. */
  get rest(): Line {
    return this.#open;
  }
}

function joined(start: Line, rest: Line): Line {
  if (start === TOO_LONG || rest === TOO_LONG) return TOO_LONG;
  return start.length + rest.length > MAX_LINE_LENGTH ? TOO_LONG : start + rest;
}
