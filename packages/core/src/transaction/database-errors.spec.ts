import { isConflict, isRefusedCommit } from './database-errors';

it.each([
  ['pg', { code: '40001' }],
  ['TypeORM', { driverError: { code: '40P01' } }],
  ['Drizzle', { cause: { code: '40001' } }],
  ['Prisma', { code: 'P2010', meta: { driverAdapterError: { cause: { originalCode: '40001' } } } }],
  ['Prisma on MariaDB', { cause: { originalCode: '1644', state: '40001' } }],
  ['mysql2', { code: 'ER_LOCK_DEADLOCK' }],
  ["Prisma after MariaDB's snapshot check", { cause: { originalCode: '1020', state: 'HY000' } }],
  ['SQL Server', { driverError: { code: 'EREQUEST', number: 1205 } }],
  ['Oracle', { driverError: { errorNum: 8177 } }],
  ["Oracle's deadlock", { code: 'ORA-00060' }],
])('finds a conflict in the error of %s', (_library, error) => {
  expect(isConflict(error)).toBe(true);
});

it('finds none in other values, a cycle included', () => {
  const cycle = { code: '23505', cause: {} };
  cycle.cause = cycle;
  expect([undefined, '40001', cycle, { errno: 1205 }].map(isConflict)).toEqual([false, false, false, false]);
});

it.each([
  ['a deferred constraint', { code: '23503' }],
  ["a trigger's own code", { code: 'ZZ001', severity: 'ERROR' }],
  ['a statement timeout in a trigger', { code: '57014', severity: 'ERROR' }],
  ['a locked SQLite file', { code: 'SQLITE_BUSY' }],
])('takes %s at COMMIT for a rollback', (_what, error) => {
  expect(isRefusedCommit(error)).toBe(true);
});

it.each([
  ['a terminated backend', { code: '57P01', severity: 'FATAL' }],
  ['a proxy that lost its server', { code: '08P01', severity: 'ERROR' }],
  ['an ambiguous result', { code: '40003', severity: 'ERROR' }],
  ["the client's own timeout", new Error('Query read timeout')],
  ['a broken pipe', { code: 'EPIPE' }],
  ['a failing disk under MySQL', { code: 'ER_ERROR_DURING_COMMIT', sqlState: 'HY000' }],
  ['a failing disk under SQLite', { code: 'SQLITE_IOERR' }],
  ["Prisma's catch-all", { code: 'P2028' }],
])('leaves %s at COMMIT in doubt', (_what, error) => {
  expect(isRefusedCommit(error)).toBe(false);
});
