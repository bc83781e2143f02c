import { isDeepStrictEqual } from 'node:util';
import type { Dictionary } from '../support/objects';
import { type BlockMark, type Declaration, isStep } from './declaration';
import type { PlanBlock, PlanNode, PlanStep } from './plan';

/** A block, as positions in the sequence. */
interface Range {
  readonly mark: BlockMark;
  readonly opener: Declaration;
  readonly from: number;
  to: number;
  readonly options: Dictionary;
}

function mergeOptions(range: Range, { label, options }: BlockMark, step: Declaration): void {
  for (const [key, value] of Object.entries(options) as [string, unknown][]) {
    if (value === undefined) continue;
    const earlier = (range.options[key] ??= value);
    if (key === 'adapter' ? earlier !== value : !isDeepStrictEqual(earlier, value)) {
      step.refuse(
        `its ${label} has another '${key}' than the block that '${range.opener.name}' opened. ` +
          'Set it once, or give the two blocks different names.',
      );
    }
  }
}

function findRanges(sequence: readonly Declaration[]): Range[] {
  const ranges: Range[] = [];
  const latest = new Map<string, Range>();
  let previousStep = -1;

  sequence.forEach((step, position) => {
    for (const mark of step.blocks) {
      let range = latest.get(mark.label);
      // Only a step breaks a block: an @AfterCommit between two of its steps does not.
      if (!range || range.to < previousStep) {
        if (range && mark.name !== undefined) {
          step.refuse(
            `${mark.label} is in two pieces: '${sequence[previousStep]?.name}' separates this step from ` +
              `'${range.opener.name}'. Make its steps consecutive, or give this piece another name.`,
          );
        }
        range = { mark, opener: step, from: position, to: position, options: {} };
        ranges.push(range);
        latest.set(mark.label, range);
      }
      range.to = position;
      mergeOptions(range, mark, step);
    }
    if (isStep(step)) previousStep = position;
  });
  // The sort is stable, so of two equal blocks the topmost stays outermost.
  return ranges.sort((a, b) => a.from - b.from || b.to - a.to);
}

/** Turns the flat sequence into the tree of blocks and steps. */
export function nest(sequence: readonly Declaration[], stepOf: (step: Declaration) => PlanStep): readonly PlanNode[] {
  const ranges = findRanges(sequence);
  let nextRange = 0;

  const nodesIn = (from: number, to: number, outer?: Range): readonly PlanNode[] => {
    const nodes: PlanNode[] = [];
    for (let position = from; position <= to; position++) {
      const range = ranges[nextRange];
      if (range?.from !== position) {
        nodes.push(stepOf(sequence[position] as Declaration));
        continue;
      }
      if (outer && range.to > to) {
        range.opener.refuse(
          `${range.mark.label} and the ${outer.mark.label} that '${outer.opener.name}' opened partly overlap. ` +
            'Extend one so that it encloses the other.',
        );
      }
      nextRange++;
      nodes.push(blockOf(range));
      position = range.to;
    }
    return Object.freeze(nodes);
  };

  const blockOf = (range: Range): PlanBlock => {
    const { mark, from, to } = range;
    const steps = nodesIn(from, to, range);
    if (mark.kind === 'parallel' && steps.filter(({ kind }) => kind !== 'afterCommit').length < 2) {
      range.opener.refuse(
        `${mark.label} has a single branch. Put it on a neighbouring step too, or remove it. ` +
          'Steps that share an inner block are one branch.',
      );
    }
    const members = sequence.slice(from, to + 1);
    const named = members.some(isStep) ? members.filter(isStep) : members;
    const name = mark.name ?? named.map((step) => step.name).join('-');
    return Object.freeze({ kind: mark.kind, name, options: Object.freeze(range.options), steps });
  };

  return nodesIn(0, sequence.length - 1);
}
