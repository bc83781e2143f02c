/** Joins the clean values of two schemas that checked the same input. */
export function mergeClean(earlier: unknown, later: unknown): unknown {
  if (typeof earlier !== 'object' || earlier === null || typeof later !== 'object') return later;
  return Object.assign(earlier, later);
}
