import { MARKER } from './find-records';

/** In characters. A longer line is never held in memory. */
export const MAX_LINE_LENGTH = 4_000_000;

/** Stands in for text past the limit. */
export const TOO_LONG: unique symbol = Symbol('line too long');

type Part = string | typeof TOO_LONG;

/** In place of an element's start: this level is an object, which has no elements. */
const OBJECT = Infinity;
const MAX_DEPTH = 1000;

/** Picks out of a line of any length, such as an export that is one JSON array, each element that holds a record. */
export class LongLine {
  /** The text from position `#textStart` on. Positions count from the start of the line. */
  #text = '';
  #textStart = 0;
  #tail = '';
  /** For each open bracket, where its present element began. The line itself counts as an array. */
  readonly #starts = [0];
  #inString = false;
  #escaped = false;
  /** Where the first marker stands that has not been handed out. */
  #marker: number | undefined;
  #hasParts = false;

  push(piece: string): Part[] {
    const offset = this.#textStart + this.#text.length;
    const searched = this.#tail + piece;
    const markerFrom = (position: number) => {
      const index = searched.indexOf(MARKER, position - offset + this.#tail.length);
      return index === -1 ? undefined : index + offset - this.#tail.length;
    };
    this.#marker ??= markerFrom(0);
    this.#text += piece;

    const parts: Part[] = [];
    for (let index = 0; index < piece.length; index++) {
      const after = offset + index + 1;
      const start = this.#elementEndedBy(piece.charAt(index), after);
      if (start === undefined || this.#marker === undefined || this.#marker < start || this.#marker >= after) continue;
      parts.push(
        start < this.#textStart ? TOO_LONG : this.#text.slice(start - this.#textStart, after - this.#textStart),
      );
      this.#forget(after);
      this.#marker = markerFrom(after);
      this.#hasParts = true;
    }
    this.#tail = searched.slice(1 - MARKER.length);
    if (this.#text.length > 2 * MAX_LINE_LENGTH) this.#forget(offset + piece.length - MAX_LINE_LENGTH);
    return parts;
  }

  end(): Part[] {
    return this.#hasParts && this.#marker === undefined ? [] : [TOO_LONG];
  }

  /** Follows the JSON by one character. If that ends an element, gives the element's start. */
  #elementEndedBy(character: string, after: number): number | undefined {
    if (this.#inString) {
      this.#inString = this.#escaped || character !== '"';
      this.#escaped = !this.#escaped && character === '\\';
      return undefined;
    }
    const starts = this.#starts;
    const start = starts.at(-1);
    if (character === '"') this.#inString = true;
    else if (character === '{' && starts.length < MAX_DEPTH) starts.push(OBJECT);
    else if (character === '[' && starts.length < MAX_DEPTH) starts.push(after);
    else if (character === ']' && starts.length > 1) return starts.pop();
    else if (character === '}' && starts.length > 2) starts.pop();
    // Objects may follow each other with nothing between them.
    else if (character === '}') return starts.splice(0, 2, after)[0];
    else if (character === ',' && start !== OBJECT) return starts.splice(-1, 1, after)[0];
    return undefined;
  }

  #forget(until: number): void {
    this.#text = this.#text.slice(until - this.#textStart);
    this.#textStart = until;
  }
}
