/** The code of the exception for saved progress that cannot be used. Nothing has run, and nothing was saved over it. */
export const CANNOT_RESUME = 'cannot_resume';
/** The code of the exception for a value that cannot be stored. */
export const CANNOT_SAVE = 'cannot_save';

/** Saved progress that a process with other classes, or with a later opera-steps, may be able to use. */
export class IncompatibleCheckpointError extends Error {
  readonly code?: string = CANNOT_RESUME;
}
