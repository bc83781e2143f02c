// What `opera-steps/nestjs` needs of the core. Users cannot import it.
export { membersOf } from '../compose/compose';
export { isOperationClass, nameOf } from '../plan/plan-of';
export { flatten, isBlock } from '../plan/plan';
export { isResult } from '../result/result';
export { construct } from '../runner/construct';
export { missingAdapter } from '../runner/instance';
export { checkPeer } from '../support/check-peer';
export { optionalPackage } from '../support/optional-package';
export { propertyOf } from '../support/thrown';
export { warn } from '../support/warn';
