import type { Budget } from './limits';
import type { Scalar } from './scalars';
import type { Issue, ValidationOptions } from './schema';
import type { Shapes } from './shape';

/** What building and verifying share during one check of one DTO. */
export interface Session {
  readonly options: ValidationOptions;
  readonly shapes: Shapes;
  /** Class instances are not plain data, so their depth and size show only as they are read. */
  readonly budget: Budget;
  /** The instances that this check made, each with the properties that could not be read as their types. */
  readonly built: Map<object, Map<string, Scalar> | undefined>;
  /** The keys that `unknown: 'reject'` refused. */
  readonly rejected: Issue[];
}
