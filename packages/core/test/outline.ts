import type { Result, TraceNode } from '../src';

/** The trace as indented `kind name outcome` lines. */
export function outline(result: Result): string[] {
  const lines = (node: TraceNode, indent: string): string[] => [
    `${indent}${node.kind} ${node.name} ${node.outcome}`,
    ...node.children.flatMap((child) => lines(child, `${indent}  `)),
  ];
  return result.trace?.children.flatMap((child) => lines(child, '')) ?? [];
}
