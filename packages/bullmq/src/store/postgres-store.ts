import { type JobStore, notesOf } from './job-store';

interface Pool {
  query(sql: string, values: unknown[]): Promise<{ rows: Row[] }>;
}

interface Row {
  readonly id: string;
  readonly name: string;
  readonly token: string;
  readonly progress: unknown;
  readonly written: boolean;
}

const NOTES = `CASE jsonb_typeof(job.progress) WHEN 'object' THEN job.progress ELSE '{}' END`;

// BullMQ's stall check and its lock renewal update many rows in no fixed order. Waiting for one of those while holding
// another could deadlock with them, so a row that is in use is skipped, and its write is sent again.
const WRITE = `
WITH given AS (
  SELECT * FROM json_to_recordset($2)
  AS given (id text, token text, data text, "from" int, records text[], notes jsonb)
), held AS (
  SELECT given.*, (
    SELECT true FROM job WHERE queue = $1 AND id = given.id AND lock_token = given.token FOR NO KEY UPDATE SKIP LOCKED
  ) AS free FROM given
), written AS (
  UPDATE job SET locked_until_ms = $3, data = coalesce(held.data::jsonb, job.data),
    progress = coalesce(${NOTES} || held.notes, job.progress)
  FROM held WHERE held.free AND job.queue = $1 AND job.id = held.id
  RETURNING held.id, held.token, held."from", held.records, job.progress
), dropped AS (
  DELETE FROM job_log USING written
  WHERE written."from" = 0 AND queue = $1 AND job_id = written.id AND idx >= cardinality(written.records)
), added AS (
  INSERT INTO job_log (queue, job_id, idx, row)
  SELECT $1, id, "from" + number - 1, record FROM written, unnest(records) WITH ORDINALITY AS log (record, number)
  ON CONFLICT (queue, job_id, idx) DO UPDATE SET row = excluded.row
)
SELECT id, token, progress, true AS written FROM written
UNION ALL
SELECT id, token, NULL, false FROM held
WHERE free IS NULL AND token = (SELECT lock_token FROM job WHERE queue = $1 AND id = held.id)`;

const READ = 'SELECT id, name, progress FROM job WHERE queue = $1 AND id = ANY ($2)';

const CANCEL = `
UPDATE job SET progress = ${NOTES} || jsonb_build_object('cancelled', $3::text)
WHERE queue = $1 AND id = $2 AND state NOT IN ('completed', 'failed')
  AND progress -> 'cancelled' IS NULL AND progress -> 'decided' IS DISTINCT FROM to_jsonb(attempts_made)
RETURNING id`;

/** The pool is BullMQ's, whose search path leads to its tables. */
export function postgresStore(pool: Pool, queue: string): JobStore {
  const run = async (sql: string, ...values: unknown[]): Promise<Row[]> =>
    (await pool.query(sql, [queue, ...values])).rows;
  return {
    async write(writes, lockDuration) {
      const rows = await run(WRITE, JSON.stringify(writes), Date.now() + lockDuration);
      const byToken = new Map(rows.map((row) => [`${row.id} ${row.token}`, row]));
      return writes.map(({ id, token }) => {
        const row = byToken.get(`${id} ${token}`);
        return row?.written ? notesOf(row.progress) : row ? 'busy' : 'lost';
      });
    },

    async read(ids) {
      const rows = await run(READ, ids);
      const byId = new Map(rows.map(({ id, name, progress }) => [id, { name, notes: notesOf(progress) }]));
      return ids.map((id) => byId.get(id));
    },

    cancel: async (id, reason) => (await run(CANCEL, id, reason)).length > 0,
  };
}
