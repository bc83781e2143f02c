import { Cause, Effect, Exit } from 'effect';

const steps = {
  base: async (params) => params.n + 1,
  doubled: async (base) => base * 2,
  taxed: async (doubled) => doubled + 3,
  rounded: async (taxed) => taxed - 1,
  total: async (rounded) => rounded * 10,
};

export default function contender({ spans }) {
  const step = spans ? (name, effect) => Effect.withSpan(effect, name) : (_name, effect) => effect;

  const pricing = (params) =>
    Effect.gen(function* () {
      const base = yield* step(
        'base',
        Effect.promise(() => steps.base(params)),
      );
      const doubled = yield* step(
        'doubled',
        Effect.promise(() => steps.doubled(base)),
      );
      const taxed = yield* step(
        'taxed',
        Effect.promise(() => steps.taxed(doubled)),
      );
      const rounded = yield* step(
        'rounded',
        Effect.promise(() => steps.rounded(taxed)),
      );
      return yield* step(
        'total',
        Effect.promise(() => steps.total(rounded)),
      );
    });

  const syncPricing = (params) =>
    Effect.gen(function* () {
      const base = yield* step(
        'base',
        Effect.sync(() => params.n + 1),
      );
      const doubled = yield* step(
        'doubled',
        Effect.sync(() => base * 2),
      );
      const taxed = yield* step('taxed', params.declined ? Effect.fail('declined') : Effect.sync(() => doubled + 3));
      const rounded = yield* step(
        'rounded',
        Effect.sync(() => taxed - 1),
      );
      return yield* step(
        'total',
        Effect.sync(() => rounded * 10),
      );
    });

  return {
    other: (index) => {
      const other = Effect.gen(function* () {
        const loaded = yield* step(
          'load',
          Effect.promise(async () => ({ [`field${index}`]: 1 })),
        );
        return yield* step(
          'save',
          Effect.sync(() => loaded),
        );
      });
      return () => Effect.runPromiseExit(other);
    },
    read: (exit) => (Exit.isSuccess(exit) ? exit.value : Cause.squash(exit.cause)),
    async: (params) => Effect.runPromiseExit(pricing(params)),
    sync: (params) => Effect.runPromiseExit(syncPricing(params)),
  };
}
