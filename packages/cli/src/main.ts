#!/usr/bin/env node
import { setFlagsFromString } from 'node:v8';
import { runCli } from './cli';

// Left alone, V8 lets the heap grow to four times what is in use before it collects.
setFlagsFromString('--heap-growing-percent=30');

// A closed pipe means that `head` or a pager has all it wants.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') process.stderr.write(`opera-steps: cannot write the output: ${error.message}\n`);
  process.exit(error.code === 'EPIPE' ? 0 : 2);
});
process.stderr.on('error', () => undefined);

// The first Ctrl-C ends the input, so that `tail -f app.log | opera-steps stats` still prints its figures.
const interrupt = new AbortController();
process.once('SIGINT', () => interrupt.abort());

const { stdin, stdout, stderr, env } = process;
void runCli(process.argv.slice(2), { stdin, stdout, stderr, env, signal: interrupt.signal }).then((code) => {
  // A module loaded by `plan` may hold connections open, so the process is ended, once its output is out.
  stderr.write('', () => stdout.write('', () => process.exit(interrupt.signal.aborted ? 130 : code)));
});
