import type { Kind } from '../../run/method';
import { defineKind } from './kind';

export const before: Kind = defineKind('before', {
  accept(call, value) {
    if (typeof value === 'object' && value !== null && !call.failures) call.run.params = call.run.unchecked = value;
  },
});

export const after: Kind = defineKind('after');
export const always: Kind = defineKind('always');
export const rollback: Kind = defineKind('rollback');
export const afterCommit: Kind = defineKind('afterCommit');
