import { type Dialect, usageError } from '../../../core/src/internal/database';
import { statementsIn } from './sql-lexer';

/** MySQL runs the text inside such a comment, or skips it, depending on the server's version. */
const CONDITIONAL = /\/\*[MT]?!\d*/g;
/** Whether a backslash escapes a quote depends on `sql_mode` or `standard_conforming_strings`, which we do not know. */
const ESCAPED_QUOTE = /\\['"]/;
const WITH_SETTINGS = /^set\s+statement\s.*?\bfor\s+/is;

const PLAIN_DML = /^\s*(select|insert|update|delete|replace|with)\b/i;
const CONTROL =
  /^(begin(?!\s+not\s+atomic)|start\s+transaction|commit|end|abort|prepare\s+transaction(?!\s*(as\b|\(|from\b))|rollback(?!(\s+(work|transaction))?\s+to\s))\b/i;
const TEMPORARY_TABLE = /^(create(\s+or\s+replace)?|drop)\s+temporary\s+table\b/i;
const IMPLICIT_COMMIT =
  /^(alter|(create|drop)(?!(\s+or\s+replace)?\s+temporary|\s+prepare)|rename|truncate|grant|revoke|flush|(lock|check|(analyze|optimize|repair)(\s+local|\s+no_write_to_binlog)?)\s+tables?)\b/i;
// Statements that cannot end a MySQL transaction. The functions and triggers that they run may not commit either.
const STAYS_INSIDE =
  /^(\(|(select|insert|update|delete|replace|with|values|table|show|explain|describe|desc|do|signal|savepoint|release|rollback(\s+work)?\s+to)\b|set\b(?!.*(autocommit|password|default\s+role)))/is;

export const SAVEPOINT_STATEMENT: RegExp = /^\s*(savepoint|release|rollback)\b/i;
export const ROLLBACK_STATEMENT: RegExp = /^\s*rollback\b/i;

/** Whether the SQL could change PostgreSQL's role or another setting. Any function that a SELECT calls could. */
export function mayChangeSettings(sql: string): boolean {
  if (/set_config|;\s*\S/i.test(sql)) return true;
  if (/^\s*select\b/i.test(sql)) return /[\w"]\s*\(/.test(sql);
  return !/^\s*(insert|update|delete|savepoint|release|start transaction$)/i.test(sql);
}

const READ = /^\s*(select|show|savepoint|release|rollback|set|(start|begin) transaction$)\b/i;
/** A word before a bracket calls a function, which may write, unless it is one of these. */
const HARMLESS_CALL =
  /(?<![\w.$])(?:select|from|join|on|where|and|or|not|in|as|by|any|all|exists|using|over|when|then|else|count|sum|min|max|avg|coalesce|cast|lower|upper|now)\s*\(/gi;

/** False only if the SQL certainly writes nothing. */
export function mayWrite(sql: string | undefined): boolean {
  if (sql === undefined || !READ.test(sql) || /;\s*\S|\binto\b|\/\*/i.test(sql)) return true;
  return /[\w"`\]]\s*\(/.test(sql.replace(HARMLESS_CALL, ','));
}

function refuseControl(statement: string): void {
  const control = CONTROL.exec(statement)?.[1];
  if (!control) return;
  throw usageError(
    `${control.toUpperCase()} cannot be sent inside a @Transaction, which begins and ends by itself. To nest ` +
      'one, call an operation that has a @Transaction of its own; to roll back, throw or fail.',
  );
}

function mysqlStatements(sql: string): string[] {
  return statementsIn('mysql', sql).map((statement) =>
    statement.replaceAll('*/', ' ').trim().replace(WITH_SETTINGS, ''),
  );
}

function checkMysql(sql: string): boolean {
  const statements = mysqlStatements(sql);
  const [first = ''] = statements;
  refuseControl(first);
  const implicit = IMPLICIT_COMMIT.exec(first)?.[1]?.toUpperCase();
  if (implicit) throw usageError(`MySQL commits the open transaction on ${implicit}. Move it out of the @Transaction.`);
  const uncovered = sql.replace(CONDITIONAL, ' ');
  if (uncovered !== sql) statements.push(...mysqlStatements(uncovered));
  return !statements.every((statement) => STAYS_INSIDE.test(statement) || TEMPORARY_TABLE.test(statement));
}

/**
 * Throws if the SQL would certainly end the transaction. Returns true if it only might, in which case the caller asks
 * the database afterwards.
 */
export function checkStatement(dialect: Dialect, sql: string): boolean {
  if (dialect === 'other' || dialect === 'mongodb' || (PLAIN_DML.test(sql) && !/;\s*\S/.test(sql))) return false;
  let mayEnd = dialect !== 'sqlite' && ESCAPED_QUOTE.test(sql) && /;\s*\S/.test(sql);
  if (dialect === 'mysql') return checkMysql(sql) || mayEnd;

  let isInBody = false;
  for (const statement of statementsIn(dialect, sql)) {
    // END also closes the body of a function or a trigger.
    if (isInBody && /^end\b/i.test(statement)) [mayEnd, isInBody] = [true, false];
    else refuseControl(statement);
    isInBody ||= /^(create|explain)\b.*\bbegin\b/is.test(statement);
  }
  return mayEnd;
}

export function numberPlaceholders(sql: string): string {
  let count = 0;
  return sql.replaceAll('?', () => `$${++count}`);
}
