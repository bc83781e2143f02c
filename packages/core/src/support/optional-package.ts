/** Loads a package that the application may not have. It is here because only the core is always CommonJS. */
export function optionalPackage<Exports>(name: string): Exports | undefined {
  try {
    // eslint-disable-next-line @typescript-eslint/no-require-imports -- must be lazy and synchronous
    return require(name) as Exports;
  } catch {
    return undefined;
  }
}
