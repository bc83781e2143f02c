// What `opera-steps/bullmq` needs of the core. Users cannot import it.
export type { Attempt, Checkpoints, Debts, Position, Progress } from '../checkpoint/checkpoints';
export { CANNOT_RESUME, CANNOT_SAVE, keptIn } from '../checkpoint/durable';
export { membersOf } from '../compose/compose';
export type { JobDescription } from '../interfaces/dispatcher';
export { LONGEST_TIMER } from '../plan/check-options';
export { resultFrom } from '../result/result';
export { reviveFailure, type StoredFailure, storeFailure } from '../result/stored-failure';
export { runJob } from '../runner/background';
export { settingsBehind } from '../runner/runner-settings';
export { suggestion } from '../support/nearest';
export { isPlainObject, setOwn } from '../support/objects';
export { messageOf, propertyOf } from '../support/thrown';
export { guarded, warn } from '../support/warn';
export { COMMIT_UNKNOWN } from '../transaction/database-errors';
