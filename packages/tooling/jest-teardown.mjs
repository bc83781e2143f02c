import pg from 'pg';

/** On a server that someone else started, only this run's databases go. */
async function dropOwnDatabases() {
  const admin = new pg.Client(process.env.TEST_POSTGRES_URL);
  await admin.connect();
  const own = 'SELECT datname FROM pg_database WHERE starts_with(datname, $1)';
  const { rows } = await admin.query(own, [process.env.TEST_POSTGRES_PREFIX]);
  for (const { datname } of rows) await admin.query(`DROP DATABASE ${admin.escapeIdentifier(datname)} WITH (FORCE)`);
  await admin.end();
}

export default async function tearDown() {
  if (!globalThis.testPostgres) return dropOwnDatabases();
  await globalThis.testPostgres.stop();
  // In watch mode the set-up runs again, in this process.
  delete process.env.TEST_POSTGRES_URL;
  globalThis.testPostgres = undefined;
}
