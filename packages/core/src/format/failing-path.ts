import type { LoggedNode } from '../result/trace-node';

const TROUBLE = new Set(['partial', 'invalid', 'failed', 'crashed', 'aborted', 'rolledBack', 'unknown']);

export function isTroubled(node: Pick<LoggedNode, 'outcome'>): boolean {
  return TROUBLE.has(node.outcome);
}

/** From the root down to the step that failed first. Of something retried, it is the last attempt that counts. */
export function failingPath(root: LoggedNode): LoggedNode[] {
  const path: LoggedNode[] = [];
  for (let node: LoggedNode | undefined = root; node; node = culpritIn(node)) path.push(node);
  return path;
}

function culpritIn(node: LoggedNode): LoggedNode | undefined {
  if (!isTroubled(node)) return undefined;
  const troubled = node.children?.filter(isTroubled) ?? [];
  return troubled.findLast(({ kind }) => kind === 'attempt') ?? troubled[0];
}
