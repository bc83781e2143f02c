import assert from 'node:assert/strict';
import { Type } from 'class-transformer';
import * as v from 'class-validator';
import { median } from './figures.mjs';
import { cpuTime, dto, nested, validating } from './validation-dtos.mjs';

const SMALL = 10_000;
const LARGE = 100_000;
const ROUNDS = 5;

const list = (length, item) => Array.from({ length }, (_, index) => item(index));
const keys = (length) => Object.fromEntries(list(length, (index) => [`key${index}`, index]));

function cases() {
  const Named = dto({ name: [v.IsOptional(), v.IsString()], data: [v.Allow()] });
  const Order = dto({ items: nested(dto({ qty: [v.IsInt()] }), { each: true }) });
  const Ids = dto({ ids: [v.IsInt({ each: true }), v.ArrayUnique()] });
  const Item = dto({ qty: [v.IsInt()] });
  const Picked = dto({ item: [v.ValidateNested(), Type(({ newObject }) => (newObject.kind ? Item : Named))] });
  return [
    ['nested items', 'ok', validating(Order), (size) => ({ items: list(size, (qty) => ({ qty })) })],
    ['nested items, all invalid', 'invalid', validating(Order), (size) => ({ items: list(size, () => ({})) })],
    ['unique ids, coerced', 'ok', validating(Ids, { coerce: true }), (size) => ({ ids: list(size, String) })],
    ['keys in a free-form field', 'ok', validating(Named), (size) => ({ data: keys(size) })],
    ['keys under a string field', 'invalid', validating(Named), (size) => ({ name: keys(size) })],
    ['unknown keys, stripped', 'ok', validating(Named), keys],
    ['unknown keys, seen by a type function', 'ok', validating(Picked), keys],
    ['unknown keys, rejected', 'invalid', validating(Named, { unknown: 'reject' }), keys],
  ];
}

/** For each kind of large input: milliseconds at two sizes, their ratio, and that ratio for `JSON.stringify`. */
export async function measureGrowth() {
  const rows = [];
  for (const [name, status, run, inputOf] of cases()) {
    const inputs = [SMALL, LARGE].map((size) => JSON.parse(JSON.stringify(inputOf(size))));
    const ours = await growthOf(inputs, async (input) => assert.equal((await run(input)).status, status));
    // Listing the keys of a huge object is not linear in V8 itself, so one native walk stands beside ours.
    const walk = await growthOf(inputs, JSON.stringify);
    rows.push({ name, small: SMALL, large: LARGE, ...ours, stringifyGrowth: walk.growth });
  }
  return rows;
}

// The small input is run ten times, so that both sizes make the same amount of garbage.
async function growthOf([small, large], work) {
  const repeats = LARGE / SMALL;
  const rounds = [];
  for (let round = 0; round < ROUNDS; round++) {
    const total = await cpuTime(async () => {
      for (let count = 0; count < repeats; count++) await work(small);
    });
    rounds.push({ small: total / repeats, large: await cpuTime(() => work(large)) });
  }
  const smallMilliseconds = median(rounds.map((round) => round.small));
  const largeMilliseconds = median(rounds.map((round) => round.large));
  return { smallMilliseconds, largeMilliseconds, growth: largeMilliseconds / smallMilliseconds };
}
