// Times a transaction of three writes through each adapter, beside the same writes in the library's own transaction.
// On PostgreSQL, and on the server of MYSQL_URL if that is set.
// node packages/benchmarks/src/transaction.mjs [rounds = 15] [transactions a round = 300] [library ...]
import { startPostgres } from '../../tooling/test-setup/postgres.mjs';
import { median } from './figures.mjs';
import { takeTurns } from './sides.mjs';
import { LIBRARIES } from './transaction-libraries.mjs';

const [rounds = 15, count = 300] = process.argv.slice(2, 4).map(Number);
const libraries = process.argv.length > 4 ? process.argv.slice(4) : Object.keys(LIBRARIES);
const unknown = libraries.find((name) => !Object.hasOwn(LIBRARIES, name));
if (unknown) throw new Error(`There is no library '${unknown}'. Choose from ${Object.keys(LIBRARIES).join(', ')}.`);

async function rowOf(library, url) {
  const sides = { bare: ['bare', library, url], ours: ['ours', library, url] };
  const plan = { rounds, warmUp: 10, count, rowsEach: 3 };
  const samples = await takeTurns(`${import.meta.dirname}/transaction-process.mjs`, sides, plan);
  const typical = (figure, digits = 0) => Number(median(samples.map(figure)).toFixed(digits));
  return {
    'bare, µs': typical(({ bare }) => bare.wall),
    'ours, µs': typical(({ ours }) => ours.wall),
    ratio: typical(({ bare, ours }) => ours.wall / bare.wall, 2),
    'ratio of CPU in Node': typical(({ bare, ours }) => ours.cpu / bare.cpu, 2),
  };
}

const table = {};
const server = await startPostgres();
try {
  for (const library of libraries) {
    table[`${library}, PostgreSQL`] = await rowOf(library, server.url);
    if (process.env.MYSQL_URL && library !== 'pg')
      table[`${library}, MySQL`] = await rowOf(library, process.env.MYSQL_URL);
  }
} finally {
  await server.stop();
}
console.log(`Three inserts a transaction, on loopback. Median of ${rounds} rounds of ${count}.`);
console.table(table);
