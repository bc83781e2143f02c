// Follows the tutorial in a new Nest project that has the packed package, and compares each output with the page's:
// node packages/tooling/checks/check-recipes.mjs TARBALL [--update]
// `--update` pastes the outputs that differ into the page.
import { resolve } from 'node:path';
import { test } from 'node:test';
import { parseArgs } from 'node:util';
import { sectionsOf } from './recipes/page.mjs';
import { Project } from './recipes/project.mjs';
import checkTutorial from './recipes/tutorial.mjs';
import { scratchFolder } from './shell.mjs';

const { values, positionals } = parseArgs({ options: { update: { type: 'boolean' } }, allowPositionals: true });
if (!positionals[0]) {
  console.error('Usage: node packages/tooling/checks/check-recipes.mjs TARBALL [--update]');
  process.exit(2);
}
const options = { tarball: resolve(positionals[0]), update: values.update };

test('tutorial', async (t) => {
  const sections = sectionsOf('docs/tutorial.md');
  const project = Project.create(scratchFolder(), sections[0].actions.shift(), options);
  t.after(() => project.killAll());
  await checkTutorial(t, { project, sections });
});
