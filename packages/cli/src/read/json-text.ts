const QUOTE = 0x22;
const BACKSLASH = 0x5c;
const OPEN = 0x7b;
const CLOSE = 0x7d;

export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** The index after the object that opens at `start`, or -1 if it never closes. */
export function endOfObject(text: string, start: number): number {
  let depth = 0;
  for (let index = start; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (code === QUOTE) index = nextQuote(text, index + 1);
    else if (code === OPEN) depth++;
    else if (code === CLOSE && --depth === 0) return index + 1;
    if (index === -1) break;
  }
  return -1;
}

/** The value of the string literal around `inside`, and the index after it. The value is absent if it is broken. */
export function stringAround(text: string, inside: number): { value: unknown; end: number } {
  let open = text.lastIndexOf('"', inside);
  while (open > 0 && isEscaped(text, open)) open = text.lastIndexOf('"', open - 1);
  const close = nextQuote(text, inside);
  if (open === -1 || close === -1) return { value: undefined, end: close === -1 ? text.length : close + 1 };
  const literal = text.slice(open, close + 1);
  // Collectors written in Go quote a colour code as \x1b, which JSON does not know.
  return { value: parseJson(literal) ?? parseJson(literal.replaceAll('\\x1b', '\\u001b')), end: close + 1 };
}

function nextQuote(text: string, from: number): number {
  let index = text.indexOf('"', from);
  while (index !== -1 && isEscaped(text, index)) index = text.indexOf('"', index + 1);
  return index;
}

function isEscaped(text: string, index: number): boolean {
  let start = index;
  while (text.charCodeAt(start - 1) === BACKSLASH) start--;
  return (index - start) % 2 === 1;
}
