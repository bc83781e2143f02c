const { execFileSync } = module.require('node:child_process');
const { createHash } = module.require('node:crypto');
const { existsSync, mkdirSync, mkdtempSync, readFileSync, renameSync, rmSync, writeFileSync } =
  module.require('node:fs');
const { join } = module.require('node:path');

const GENERATED = join(__dirname, 'generated');

/**
 * The PrismaClient class of schema.prisma, generated once for each provider and version. Processes may race, so its
 * folder appears whole or not at all.
 */
exports.prismaClass = (provider) => {
  const { version } = module.require('@prisma/client/package.json');
  // Prisma 6 demands a URL that it does not use, and 7 forbids it.
  const url = version.startsWith('6.') ? '\nurl = env("UNUSED_URL")' : '';
  const schema = readFileSync(join(__dirname, 'schema.prisma'), 'utf8').replace('"postgresql"', `"${provider}"${url}`);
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
  return module.require(join(folder, 'client')).PrismaClient;
};
