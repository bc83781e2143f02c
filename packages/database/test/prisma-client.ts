import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, mkdtempSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { PrismaMariaDb } from '@prisma/adapter-mariadb';
import { PrismaPg } from '@prisma/adapter-pg';

const GENERATED = join(__dirname, 'generated');

/** Generates once for each schema and version. Test files may race, so the folder appears whole or not at all. */
function clientClass(provider: string) {
  const schema = readFileSync(join(__dirname, 'schema.prisma'), 'utf8').replace('postgresql', provider);
  const { version } = jest.requireActual('@prisma/client/package.json');
  const folder = join(GENERATED, `${version}-${createHash('sha1').update(schema).digest('hex')}`);
  if (!existsSync(folder)) {
    mkdirSync(GENERATED, { recursive: true });
    const draft = mkdtempSync(join(GENERATED, 'draft-'));
    writeFileSync(join(draft, 'schema.prisma'), schema);
    // Generating needs no engine, and naming one keeps Prisma from downloading it.
    const engines = { PRISMA_SCHEMA_ENGINE_BINARY: process.execPath, PRISMA_QUERY_ENGINE_LIBRARY: process.execPath };
    const env = { ...process.env, ...engines, CHECKPOINT_DISABLE: '1' };
    const command = [require.resolve('prisma/build/index.js'), 'generate', '--schema', 'schema.prisma'];
    execFileSync(process.execPath, command, { env, cwd: draft, stdio: 'pipe' });
    try {
      renameSync(draft, folder);
    } catch {
      rmSync(draft, { recursive: true });
    }
  }
  return jest.requireActual(join(folder, 'client')).PrismaClient;
}

export function prismaOn(url: string, timeout?: number) {
  const isMysql = url.startsWith('mysql');
  const PrismaClient = clientClass(isMysql ? 'mysql' : 'postgresql');
  const adapter = isMysql
    ? new PrismaMariaDb(url.replace('mysql', 'mariadb'))
    : new PrismaPg({ connectionString: url, query_timeout: timeout });
  return new PrismaClient({ adapter, transactionOptions: { maxWait: 30_000, timeout: 30_000 } });
}
