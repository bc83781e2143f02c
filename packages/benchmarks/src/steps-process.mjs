// One contender in a process of its own. Each message names a kind of work, and is answered with nanoseconds a run.
const OTHERS = 30;
const ROUND_MILLISECONDS = 100;
const BATCH = 2000;

const [file, options] = [process.argv[2], JSON.parse(process.argv[3])];
const made = (await import(`./contenders/${file}.mjs`)).default;
const contender = typeof made === 'function' ? await made(options, OTHERS) : made;

const others = Array.from({ length: OTHERS }, (_, index) => contender.other(index));
for (let count = 0; count < 2000; count++) for (const other of others) await other();

async function batch(run, declined) {
  for (let n = 0; n < BATCH; n++) {
    const answer = contender.read(await run({ n, declined }));
    if (answer !== (declined ? 'declined' : n * 20 + 40)) throw new Error(`${file} answered ${answer} for ${n}`);
  }
}

async function measure(work) {
  const run = work === 'async' ? contender.async : contender.sync;
  if (!run) return null;
  const start = performance.now();
  let runs = 0;
  for (; performance.now() - start < ROUND_MILLISECONDS; runs += BATCH) await batch(run, work === 'failing');
  return ((performance.now() - start) * 1e6) / runs;
}

process.on('message', async (work) => process.send(await measure(work)));
process.send('ready');
