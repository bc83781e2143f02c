// What the command needs of the core. Users cannot import it.
export { isUnsuccessful } from '../format/failing-path';
export { formatOutlines, plansOf } from '../format/format-plan';
export { outlineOf } from '../format/outline';
export { kindNote, type TraceRow, traceRows } from '../format/rows';
export {
  type Color,
  escapeControls,
  formatDuration,
  oneLine,
  type Paint,
  painter,
  shorten,
  shortenMiddle,
  unescaped,
  widthOf,
} from '../format/text';
export { formatWaterfall } from '../format/waterfall';
export { LOG_VERSION, type LoggedFailure, type LoggedThrown, MAX_TRACE_DEPTH } from '../log/record';
export { placeOf, reasonOf, rootCauseOf } from '../log/summary';
export { isMethodOperation, lineageOf, ownMarksOf } from '../plan/marks';
export { flatten, isBlock } from '../plan/plan';
export { isOperationClass, nameOf, type OperationClass } from '../plan/plan-of';
export type { LoggedNode } from '../result/trace-node';
export { isDescriptive } from '../support/errors';
export { suggestion } from '../support/nearest';
export { messageOf, propertyOf } from '../support/thrown';
export { dtoWarnings } from '../validation/dto/inspect-dto';
