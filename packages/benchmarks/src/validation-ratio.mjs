import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { plainToInstance } from 'class-transformer';
import * as v from 'class-validator';
import { median } from './figures.mjs';
import { cpuTime, dto, nested, validating } from './validation-dtos.mjs';

const OTHER_DTOS = 300;
const RUNS = 3000;
const ROUNDS = 9;

const input = {
  name: 'Ada',
  email: 'ada@example.com',
  age: 36,
  newsletter: true,
  role: 'editor',
  address: { street: '1 High Street', city: 'London' },
};

/** Makes the metadata unfindable while the first DTO is checked, so that this process hands every DTO off. */
async function hideStorage() {
  const storage = createRequire(import.meta.url)('class-transformer/cjs/storage').defaultMetadataStorage;
  const metadata = storage._transformMetadatas;
  storage._transformMetadatas = { has: () => false, set() {}, get: () => new Map([['probe', []]]) };
  await validating(dto({ id: [v.IsInt()] }))({ id: 1 });
  storage._transformMetadatas = metadata;
}

/** Microseconds for a whole valid run, and for `plainToInstance` with `validate` alone, in alternating rounds. */
export async function measureRatio() {
  for (let count = 0; count < OTHER_DTOS; count++) dto({ id: [v.IsInt()], name: [v.IsString(), v.MaxLength(50)] });
  const Profile = dto({
    name: [v.IsString(), v.Length(1, 50)],
    email: [v.IsEmail()],
    age: [v.IsInt(), v.Min(0)],
    newsletter: [v.IsOptional(), v.IsBoolean()],
    role: [v.IsIn(['reader', 'editor'])],
    address: nested(dto({ street: [v.IsString()], city: [v.IsString()] })),
  });
  const run = validating(Profile);
  const ours = async () => (await run(input)).success;
  const stock = async () => (await v.validate(plainToInstance(Profile, input))).length === 0;

  const rounds = [];
  for (let round = 0; round <= ROUNDS; round++) rounds.push({ ours: await timeOf(ours), stock: await timeOf(stock) });
  const warm = rounds.slice(1);
  return {
    oursMicroseconds: median(warm.map((round) => round.ours)),
    stockMicroseconds: median(warm.map((round) => round.stock)),
    ratio: median(warm.map((round) => round.ours / round.stock)),
  };
}

async function timeOf(passes) {
  const milliseconds = await cpuTime(async () => {
    for (let count = 0; count < RUNS; count++) assert.ok(await passes());
  });
  return (milliseconds * 1000) / RUNS;
}

/** The same, where class-transformer builds the DTO. That is decided once for a process, so it takes another. */
export function measureHandedOffRatio() {
  return JSON.parse(execFileSync(process.execPath, [import.meta.filename]));
}

if (process.argv[1] === import.meta.filename) {
  await hideStorage();
  const keys = Object.fromEntries(Array.from({ length: 100_000 }, (_, index) => [`key${index}`, index]));
  const { failures } = await validating(dto({ data: [v.Allow()] }))({ data: keys });
  assert.equal(failures[0]?.code, 'maxKeys', 'the DTO was not handed off');
  console.log(JSON.stringify(await measureRatio()));
}
