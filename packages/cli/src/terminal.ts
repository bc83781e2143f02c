import { once } from 'node:events';
import type { Readable, Writable } from 'node:stream';
import { oneLine, type Paint, painter } from '../../core/src/internal/cli';

interface MaybeTty {
  isTTY?: boolean;
  columns?: number;
}

export interface Streams {
  readonly stdin: Readable & MaybeTty;
  readonly stdout: Writable & MaybeTty;
  readonly stderr: Writable & MaybeTty;
  readonly env: NodeJS.ProcessEnv;
  /** Ends the input early. */
  readonly signal?: AbortSignal;
}

const DEFAULT_WIDTH = 100;
const CLEAR_LINE = '\r\u001b[K';

/** Results go to standard output; notices and progress go to standard error. */
export class Terminal {
  readonly streams: Streams;
  readonly color: boolean;
  readonly paint: Paint;
  readonly width: number;
  #showsProgress = false;

  constructor(streams: Streams) {
    const { env, stdout } = streams;
    this.streams = streams;
    const wanted = env.FORCE_COLOR ? !['0', 'false'].includes(env.FORCE_COLOR) : stdout.isTTY && env.TERM !== 'dumb';
    this.color = !env.NO_COLOR && wanted === true;
    this.paint = painter(this.color);
    this.width = stdout.columns || DEFAULT_WIDTH;
  }

  /** Waits for a slow reader, so that output never piles up in memory. */
  async print(text: string): Promise<void> {
    if (text === '') return;
    this.clearProgress();
    if (!this.streams.stdout.write(text)) await once(this.streams.stdout, 'drain');
  }

  notice(message: string, ...advice: string[]): void {
    this.clearProgress();
    this.streams.stderr.write([`opera-steps: ${message}`, ...advice].map((line) => `${oneLine(line)}\n`).join(''));
  }

  progress(message: string): void {
    const { stderr, env } = this.streams;
    if (!stderr.isTTY || env.TERM === 'dumb') return;
    stderr.write(CLEAR_LINE + oneLine(message).slice(0, (stderr.columns || DEFAULT_WIDTH) - 1));
    this.#showsProgress = true;
  }

  clearProgress(): void {
    if (this.#showsProgress) this.streams.stderr.write(CLEAR_LINE);
    this.#showsProgress = false;
  }
}

/** `1 run`, `1,200 runs`. */
export function counted(count: number, noun: string): string {
  return `${formatCount(count)} ${noun}${count === 1 ? '' : 's'}`;
}

export function formatCount(count: number): string {
  return String(count).replace(/\B(?=(\d{3})+$)/g, ',');
}
