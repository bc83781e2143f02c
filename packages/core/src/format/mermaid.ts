import { oneLine } from './text';
import { type Outline, titleOf } from './outline';

/** Each node points at the next, blocks are boxes, and a dotted arrow leads to a step's rollback. */
export function mermaidOf(operations: readonly Outline[]): string {
  const nodes = ['flowchart TD'];
  // Edges come last: Mermaid moves a node into whichever box mentions it.
  const edges: string[] = [];
  let count = 0;

  /** Draws a node after the nodes `previous`, and returns those that whatever follows comes after. */
  function draw(node: Outline, previous: readonly string[], indent: string): readonly string[] {
    const id = `n${++count}`;
    const title = quoted(titleOf(node));
    if (node.steps && node.kind !== 'operation') {
      nodes.push(`${indent}subgraph ${id} [${title}]`);
      const last = drawSteps(node, previous, `${indent}  `);
      nodes.push(`${indent}end`);
      return last;
    }
    const [open, close] = SHAPES[node.kind] ?? ['[', ']'];
    nodes.push(`${indent}${id}${open}${title}${close}`);
    edges.push(...previous.map((from) => `  ${from} --> ${id}`));
    if (node.rollback) {
      nodes.push(`${indent}${id}undo[/${quoted(node.rollback.name)}/]`);
      edges.push(`  ${id} -. rollback .-> ${id}undo`);
    }
    return drawSteps(node, [id], indent);
  }

  function drawSteps({ kind, steps = [] }: Outline, previous: readonly string[], indent: string): readonly string[] {
    if (kind === 'parallel') return steps.flatMap((branch) => draw(branch, previous, indent));
    return steps.reduce((last, step) => draw(step, last, indent), previous);
  }

  for (const operation of operations) draw(operation, [], '  ');
  return [...nodes, ...edges].join('\n');
}

const SHAPES: Partial<Record<string, [string, string]>> = {
  operation: ['([', '])'],
  innerOperation: ['[[', ']]'],
  validate: ['{{', '}}'],
  finishIf: ['{{', '}}'],
};

/**
 * Mermaid reads markup and directives inside labels, so all but plain characters become entities.
 * It takes any line with `direction TB` in it for that statement, so the space there becomes one too.
 */
function quoted(text: string): string {
  const special = /[^\p{L}\p{N} (),._-]|(?<=direction) /giu;
  return `"${oneLine(text).replace(special, (character) => `#${character.codePointAt(0)};`)}"`;
}
