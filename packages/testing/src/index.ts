export { type OperationMatchers, operationMatchers } from './matchers';
export { type Given, runStep, stepContext } from './one-step';
export { type RecordedTransaction, type RecordingAdapter, recordingAdapter } from './recording-adapter';
export { resolveWith, type StandIn, standIn } from './stand-in';
export { SweepError, type SweepPoint, type SweepReport } from './sweep/report';
export { sweepFailures, type SweepOptions, type SweepWorld } from './sweep/sweep-failures';
export { type AdapterCheck, adapterContract, type AdapterSubject } from './adapter-contract/index';
export { type TestTransaction, testTransaction } from './test-transaction';
