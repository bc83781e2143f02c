export interface Case {
  name: string;
  code: string;
  /** What is reported, each as `messageId: the code that is underlined`. A case with none is valid. */
  errors?: string[];
  /** For the first error's suggestion: the texts that it replaces, each with its replacement. */
  mend?: [from: string, to: string][];
  /** Without type information the rule must then report nothing. */
  needsTypes?: true;
  /** Only type information shows that this case is valid. */
  typedOnly?: true;
  /** Other files in its folder. */
  files?: Record<string, string>;
}

const NAMES = `After, AfterCommit, Always, Around, Before, FinishIf, InnerOperation, type Next, Operation,
  OperationContext, OperationRunner, organize, Parallel, pipe, Result, Rollback, Step, Transaction, Validate, Within`;

/** A module that has our names at hand. */
export const file = (code: string) =>
  `import { ${NAMES} } from 'opera-steps';\ntype Ctx = OperationContext<any>;\n${code}`;

/** A module with one class. */
export const operation = (members: string, above = '') => file(`${above}\nexport class Op {\n${members}\n}`);
