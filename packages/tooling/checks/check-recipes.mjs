// Follows the tutorial and each recipe in a new Nest project that has the packed package, compares each output with
// the page's, and then tests what the page promises for the bad cases. It needs PostgreSQL, redis-server and curl.
// node packages/tooling/checks/check-recipes.mjs TARBALL [--update] [PAGE...]
// A PAGE is a name such as `tutorial` or `nightly-batch`. `--update` pastes the outputs that differ into the pages.
import { createRequire } from 'node:module';
import { basename, join, resolve } from 'node:path';
import { test } from 'node:test';
import { parseArgs } from 'node:util';
import { startPostgres } from '../test-setup/postgres.mjs';
import { Database } from './recipes/database.mjs';
import { sectionsOf } from './recipes/page.mjs';
import { Server } from './recipes/processes.mjs';
import { Project } from './recipes/project.mjs';
import { pages, samplePages } from './samples.mjs';
import { scratchFolder } from './shell.mjs';

const SET_UP = 'docs/recipes/README.md';
const pageByName = new Map(
  pages.filter((page) => page !== SET_UP && !samplePages.includes(page)).map((page) => [basename(page, '.md'), page]),
);

const { values, positionals } = parseArgs({ options: { update: { type: 'boolean' } }, allowPositionals: true });
const [tarball, ...chosen] = positionals;
if (!tarball || chosen.some((name) => !pageByName.has(name))) {
  console.error(`Usage: node check-recipes.mjs TARBALL [--update] [${[...pageByName.keys()].join('|')}]...`);
  process.exit(2);
}
const names = chosen.length > 0 ? chosen : [...pageByName.keys()];
const recipes = names.filter((name) => name !== 'tutorial');
const options = { tarball: resolve(tarball), update: values.update };
const scratch = scratchFolder();

/** Makes the project that a page begins with, and gives the rest of the page. */
function newProject(page) {
  const sections = sectionsOf(page);
  return { project: Project.create(scratch, sections[0].actions.shift(), options), sections };
}

async function checkPage(t, name, context) {
  const { default: check } = await import(`./recipes/tests/${name}.mjs`);
  try {
    await check(t, context);
    await t.test('the ESLint rules find nothing', () => context.project.lint());
  } finally {
    await context.project.killAll();
  }
}

async function checkRecipe(t, name, { base, setUp, postgres }) {
  const redis = await Server.start(`redis-server --bind 127.0.0.1 --port $PORT --save ''`, {
    cwd: scratch,
    env: process.env,
  });
  const db = await Database.create(postgres.url, name);
  const connection = { url: `redis://127.0.0.1:${redis.port}` };
  const project = base.copy(name, { DATABASE_URL: db.url, REDIS_URL: connection.url });
  const require = createRequire(join(project.folder, 'package.json'));
  const dispatcher = new (require('opera-steps/bullmq').BullMQDispatcher)({ connection });
  const queue = new (require('bullmq').Queue)('operations', { connection });
  t.after(async () => {
    await Promise.all([dispatcher.close(), queue.close(), db.close()]);
    await redis.stop('SIGKILL');
  });

  await project.followAll(setUp);
  await checkPage(t, name, { project, sections: sectionsOf(pageByName.get(name)), db, dispatcher, queue });
}

async function checkRecipes(t, { project: base, sections: [install, ...setUp] }) {
  const [postgres] = await Promise.all([startPostgres(), base.follow(install.actions)]);
  t.after(() => postgres.stop());
  await Promise.all(
    recipes.map((name) =>
      t.test(name, { concurrency: 1, timeout: 600_000 }, (each) => checkRecipe(each, name, { base, setUp, postgres })),
    ),
  );
}

const tutorial = names.includes('tutorial') && newProject('docs/tutorial.md');
const shared = recipes.length > 0 && newProject(SET_UP);

// Several pages run at once, because a recipe spends most of its time waiting for a dead process's lease to end.
test('the manual', { concurrency: true }, (t) =>
  Promise.all([
    tutorial && t.test('tutorial', { concurrency: 1 }, (each) => checkPage(each, 'tutorial', tutorial)),
    shared && t.test('recipes', { concurrency: 4 }, (each) => checkRecipes(each, shared)),
  ]),
);
