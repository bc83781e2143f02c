// After a build: node packages/benchmarks/src/validation.mjs
import { measureGrowth } from './validation-growth.mjs';
import { measureHandedOffRatio, measureRatio } from './validation-ratio.mjs';

/** Prints validation's cost beside the stock pipeline's, and its growth with the input. Returns the figures. */
export async function benchmarkValidation() {
  const speed = await measureRatio();
  const handedOff = measureHandedOffRatio();
  console.log('Validation: six fields, one of them nested, with 300 other DTOs loaded');
  console.table({
    'runner.run with @Validate': { µs: rounded(speed.oursMicroseconds), ratio: rounded(speed.ratio, 2) },
    'the same, handed off': { µs: rounded(handedOff.oursMicroseconds), ratio: rounded(handedOff.ratio, 2) },
    'plainToInstance + validate': { µs: rounded(speed.stockMicroseconds), ratio: 1 },
  });

  const growth = await measureGrowth();
  console.log('Validation: ten times the input');
  console.table(Object.fromEntries(growth.map((row) => [row.name, columnsOf(row)])));
  return { speed, handedOff, growth };
}

function columnsOf({ small, large, smallMilliseconds, largeMilliseconds, growth, stringifyGrowth }) {
  return {
    [`ms for ${small}`]: rounded(smallMilliseconds),
    [`ms for ${large}`]: rounded(largeMilliseconds),
    growth: rounded(growth),
    "JSON.stringify's growth": rounded(stringifyGrowth),
  };
}

function rounded(value, digits = 1) {
  return Number(value.toFixed(digits));
}

if (process.argv[1] === import.meta.filename) await benchmarkValidation();
