import { AsyncLocalStorage } from 'node:async_hooks';

// Each test file loads its own copy of every module. On Node 20 a storage that was entered once slows every later
// promise in the process, so without this each file would run slower than the one before.
const entered = new Set<AsyncLocalStorage<unknown>>();
const { prototype } = AsyncLocalStorage;
const { run } = prototype;

prototype.run = function (this: AsyncLocalStorage<unknown>, ...args: unknown[]) {
  entered.add(this);
  return Reflect.apply(run, this, args);
};

afterAll(() => {
  prototype.run = run;
  for (const storage of entered) storage.disable();
});
