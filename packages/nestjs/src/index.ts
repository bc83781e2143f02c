import './peers.js';

export { OperationsModule } from './operations.module.js';
export type { OperationsModuleAsyncOptions, OperationsModuleOptions, OperationsOptionsFactory } from './options.js';
export type { Problem } from './response/problem.js';
export { ProblemException } from './response/problem.exception.js';
