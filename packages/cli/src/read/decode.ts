import { pipeline, Readable } from 'node:stream';
import { StringDecoder } from 'node:string_decoder';
import { constants, createGunzip } from 'node:zlib';
import { CliError } from '../exit';

type Chunks = AsyncIterable<Buffer>;

interface Decoder {
  write(bytes: Buffer): string;
  end(): string;
}

/** Formats that are told by their first bytes and cannot be read, each with a command that makes text of it. */
const UNREADABLE = [
  ['28b52ffd', 'compressed with zstd', 'zstdcat'],
  ['fd377a58', 'compressed with xz', 'xzcat'],
  ['425a6839', 'compressed with bzip2', 'bzcat'],
  ['504b0304', 'a zip archive', 'unzip -p'],
  ['fffe0000', 'in UTF-32', 'iconv -f UTF-32 -t UTF-8'],
  ['0000feff', 'in UTF-32', 'iconv -f UTF-32 -t UTF-8'],
] as const;

const HEAD_BYTES = 4;

/** The text in a stream of bytes: gzipped or not, in UTF-8 or UTF-16, with a byte-order mark or without. */
export async function* textOf(source: Chunks): AsyncGenerator<string, void> {
  const [head, chunks] = await peek(source);
  if (head[0] === 0x1f && head[1] === 0x8b) return yield* textOf(gunzip(chunks));

  const unreadable = UNREADABLE.find(([magic]) => magic === head.toString('hex'));
  if (unreadable) throw new CliError(`it is ${unreadable[1]}. Pipe it in: ${unreadable[2]} FILE | opera-steps ...`);

  const decoder = decoderFor(head);
  for await (const chunk of chunks) yield decoder.write(chunk);
  yield decoder.end();
}

function gunzip(chunks: Chunks): Chunks {
  // The stream's own error reaches whoever reads it.
  return pipeline(Readable.from(chunks), createGunzip({ chunkSize: 4 * constants.Z_DEFAULT_CHUNK }), () => undefined);
}

/** Without a mark, UTF-16 shows in the zero that stands beside each ASCII character. */
function decoderFor([first, second, third, fourth]: Buffer): Decoder {
  const isLittleEndian = (first === 0xff && second === 0xfe) || (first && second === 0 && fourth === 0);
  const isBigEndian = (first === 0xfe && second === 0xff) || (second && first === 0 && third === 0);
  if (!isLittleEndian && !isBigEndian) return new StringDecoder('utf8');
  const decoder = new TextDecoder(isLittleEndian ? 'utf-16le' : 'utf-16be');
  return { write: (bytes) => decoder.decode(bytes, { stream: true }), end: () => decoder.decode() };
}

/** The first bytes, and a stream that still has them. */
async function peek(source: Chunks): Promise<[Buffer, Chunks]> {
  const iterator = source[Symbol.asyncIterator]();
  let start = Buffer.alloc(0);
  while (start.length < HEAD_BYTES) {
    const next = await iterator.next();
    if (next.done) break;
    start = Buffer.concat([start, next.value]);
  }
  async function* whole() {
    yield start;
    yield* { [Symbol.asyncIterator]: () => iterator };
  }
  return [start.subarray(0, HEAD_BYTES), whole()];
}
