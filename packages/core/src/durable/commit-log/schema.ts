import { typeError } from '../../support/errors';

export const DEFAULT_TABLE = 'opera_steps_commits';

/**
 * The version of a row's format, including all that is packed in it. Any change needs a new version, and a way to read
 * the earlier ones. Version 2 changed only `produced`, so a row without that is still written as version 1.
 */
export const ROW_VERSION = 2;

export type LogDialect = 'postgres' | 'mysql' | 'sqlite';

const NAME = /^([A-Za-z_]\w{0,62}\.)?[A-Za-z_]\w{0,54}$/;

export function checkTable(table: unknown): void {
  if (typeof table === 'string' && NAME.test(table)) return;
  throw typeError(
    `The commit log's table must be a name of up to 55 letters, digits and underscores, with or without a schema, not '${String(table)}'.`,
  );
}

export function quoted(dialect: LogDialect, name: string): string {
  return name.replace(/\w+/g, dialect === 'mysql' ? '`$&`' : '"$&"');
}

function checkArguments(name: string, dialect: string, table: string): void {
  if (['postgres', 'mysql', 'sqlite'].includes(dialect)) return checkTable(table);
  throw typeError(`${name} takes 'postgres', 'mysql' or 'sqlite', not '${dialect}'.`);
}

/** SQLite puts the schema on the index's name, and PostgreSQL on the table's. */
function createIndex(dialect: LogDialect, table: string, suffix: string, tableSuffix = ''): string {
  const bare = table.replace(/^\w+\./, '');
  const [index, on] = dialect === 'sqlite' ? [table, bare] : [bare, table];
  return `CREATE INDEX IF NOT EXISTS ${quoted(dialect, index + suffix)} ON ${quoted(dialect, on + tableSuffix)}`;
}

/**
 * The statements that create the commit log's table, for a migration.
 *
 * @example
 * for (const sql of commitLogSql('postgres')) await queryRunner.query(sql);
 */
export function commitLogSql(dialect: 'postgres' | 'mysql' | 'sqlite', table: string = DEFAULT_TABLE): string[] {
  checkArguments('commitLogSql', dialect, table);
  const text = dialect === 'mysql' ? 'longtext' : 'text';
  const columns =
    'id varchar(36) PRIMARY KEY, version smallint NOT NULL, outcome varchar(16) NOT NULL, writer varchar(36) NOT NULL, ' +
    `created_ms bigint NOT NULL, produced ${text}, starts ${text}, unsent_to varchar(36)`;
  const create = `CREATE TABLE IF NOT EXISTS ${quoted(dialect, table)}`;
  if (dialect === 'mysql') return [`${create} (${columns}, INDEX (created_ms), INDEX (unsent_to)) ENGINE = InnoDB`];

  return [
    `${create} (${columns})`,
    `${createIndex(dialect, table, '_created')} (created_ms)`,
    `${createIndex(dialect, table, '_unsent')} (unsent_to) WHERE unsent_to IS NOT NULL`,
  ];
}

/**
 * The statements that create the table for idempotency keys and locks, for a migration. `table` is the commit log's,
 * whose name this one has with `_leases` added.
 *
 * @example
 * for (const sql of leaseTableSql('postgres')) await queryRunner.query(sql);
 */
export function leaseTableSql(dialect: 'postgres' | 'mysql' | 'sqlite', table: string = DEFAULT_TABLE): string[] {
  checkArguments('leaseTableSql', dialect, table);
  const create =
    `CREATE TABLE IF NOT EXISTS ${quoted(dialect, `${table}_leases`)} (id varchar(36) PRIMARY KEY, holder varchar(36), ` +
    `until_ms bigint NOT NULL, keep_ms bigint NOT NULL, summary text, data ${dialect === 'mysql' ? 'longtext' : 'text'} NOT NULL`;
  if (dialect === 'mysql') return [`${create}, INDEX (keep_ms)) ENGINE = InnoDB`];
  const unique = dialect === 'postgres' ? ', UNIQUE (id, holder)' : '';
  return [`${create}${unique})`, `${createIndex(dialect, table, '_keep', '_leases')} (keep_ms)`];
}
