import { checkStatement } from './dialect';

it.each(['BEGIN', 'begin;', '\n START  TRANSACTION', 'Commit', 'END', 'ROLLBACK', 'rollback work'])(
  'refuses %j',
  (sql) => expect(() => checkStatement('postgres', sql)).toThrow('cannot be sent inside a @Transaction'),
);

it.each(['TRUNCATE TABLE a', 'alter table a add b int', 'CREATE INDEX i ON a (b)', 'LOCK TABLES a WRITE'])(
  'refuses %j on MySQL alone',
  (sql) => {
    expect(() => checkStatement('mysql', sql)).toThrow('MySQL commits');
    expect(() => checkStatement('postgres', sql)).not.toThrow();
  },
);

it.each([
  'ROLLBACK TO SAVEPOINT a',
  'rollback transaction to a',
  "SELECT 'commit'",
  'UPDATE commits SET ended = 1',
  'CREATE TEMPORARY TABLE a (b INT)',
  'BEGIN NOT ATOMIC SELECT 1; END',
])('allows %j', (sql) => expect(() => checkStatement('mysql', sql)).not.toThrow());
