// What `opera-steps/database` needs of the core. Users cannot import it.
export { hasTestSetup } from '../decorators/operation-method';
export { retryCount } from '../steps/attempts';
export { setupError, transactionError, typeError, usageError } from '../support/errors';
export { ignore, isThenable } from '../support/maybe-async';
export { copyWith } from '../support/objects';
export { messageOf, propertyOf } from '../support/thrown';
export { warn } from '../support/warn';
export {
  type Ambient,
  currentAmbient,
  currentClient,
  currentMark,
  currentScopeOn,
  withAmbient,
  withMark,
} from '../transaction/ambient';
export {
  COMMIT_UNKNOWN,
  hasCode,
  hasLabel,
  isConflict,
  isLostConnection,
  someCause,
} from '../transaction/database-errors';
export { type InPlaceSupport, inPlaceSupport, setInPlace } from '../transaction/in-place';
export { scopeToJoin, warnOfQueryAfterCommit } from '../transaction/method-transaction';
export { checkIsolation, endedError, lateQueryError, overlapError } from '../transaction/scope-errors';
export { type Fault, OPENS, Scope, SCOPE, type ScopeParticipant } from '../transaction/scope';
export { AUTOCOMMIT, type Autocommitting, type Dialect, type Row, type SqlValue } from '../transaction/sql';
export { TEST_TRANSACTION, type Testable } from '../transaction/test-transaction';
