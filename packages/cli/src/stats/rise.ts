const MIN_FACTOR = 3;
/** A log-likelihood ratio that chance reaches in fewer than one series in a thousand. */
const MIN_EVIDENCE = 9;

/** The stretch from which an error is at least three times as common as before, beyond chance. */
export function riseIn(errors: readonly number[], runs: readonly number[]): number | undefined {
  const sum = (counts: readonly number[]) => counts.reduce((total, count) => total + count, 0);
  const fit = (count: number, among: number) => (count > 0 ? count * Math.log(count / among) : 0);
  const [allErrors, allRuns] = [sum(errors), sum(runs)];
  let best: { index?: number; evidence: number } = { evidence: MIN_EVIDENCE };

  for (let index = 1; index < errors.length; index++) {
    const [before, runsBefore] = [sum(errors.slice(0, index)), sum(runs.slice(0, index))];
    const [after, runsAfter] = [allErrors - before, allRuns - runsBefore];
    const evidence = fit(before, runsBefore) + fit(after, runsAfter) - fit(allErrors, allRuns);
    const isRise = runsAfter > 0 && after / runsAfter >= (MIN_FACTOR * before) / runsBefore;
    if (isRise && evidence > best.evidence) best = { index, evidence };
  }
  return best.index;
}
