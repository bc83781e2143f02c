/** Where the failure that a reporter gets has happened. */
export interface ReportInfo {
  readonly operation: string;
  readonly step: string;
  readonly runId: string;
}

/**
 * Gets each exception once, and the failures that no Result will show.
 *
 * @example
 * const reporter: Reporter = { error: (error, info) => Sentry.captureException(error, { extra: { ...info } }) };
 */
export interface Reporter {
  error(error: unknown, info: ReportInfo): unknown;
}
