import assert from 'node:assert/strict';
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
