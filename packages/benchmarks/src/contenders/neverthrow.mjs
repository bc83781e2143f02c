import { err, ok, ResultAsync } from 'neverthrow';

const step = (work) => (value) => ResultAsync.fromPromise(work(value), String);

const base = step(async (params) => params.n + 1);
const doubled = step(async (value) => value * 2);
const taxed = step(async (value) => value + 3);
const rounded = step(async (value) => value - 1);
const total = step(async (value) => value * 10);

export default {
  other: (index) => () => step(async () => ({ [`field${index}`]: 1 }))().map((loaded) => loaded),
  read: (result) => (result.isOk() ? result.value : result.error),
  async: (params) => base(params).andThen(doubled).andThen(taxed).andThen(rounded).andThen(total),
  sync: (params) =>
    ok(params.n + 1)
      .map((value) => value * 2)
      .andThen((value) => (params.declined ? err('declined') : ok(value + 3)))
      .map((value) => value - 1)
      .map((value) => value * 10),
};
