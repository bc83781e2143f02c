export const tick = () => new Promise((resolve) => setImmediate(resolve));

/** A promise that the test settles. */
export function gate() {
  let open: (value?: unknown) => void = () => {};
  const opened = new Promise((resolve) => (open = resolve));
  return { opened, open };
}

export function raise(thrown: unknown = new Error('boom')): never {
  throw thrown;
}

/** The process warnings of the current test. */
export function collectWarnings(): string[] {
  const warnings: string[] = [];
  jest.spyOn(process, 'emitWarning').mockImplementation((warning) => void warnings.push(String(warning)));
  return warnings;
}
