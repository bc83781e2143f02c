import type { TransactionAdapter } from '../src';

/** A database of one array, for tests of the runner's own rules. The adapters' tests use real databases. */
export function rowsDatabase() {
  const rows: string[] = [];
  const log: string[] = [];
  const commitErrors: unknown[] = [];
  const transaction: TransactionAdapter = {
    async transaction(work, _options, parent) {
      const mark = rows.length;
      log.push(parent ? 'savepoint' : 'begin');
      try {
        const value = await work({ rows });
        if (!parent && commitErrors.length > 0) throw commitErrors.shift();
        log.push(parent ? 'release' : 'commit');
        return value;
      } catch (error) {
        rows.length = mark;
        log.push(parent ? 'rollback to' : 'rollback');
        throw error;
      }
    },
  };
  return { rows, log, commitErrors, transaction };
}

export const conflict = () => Object.assign(new Error('could not serialize access'), { code: '40001' });
