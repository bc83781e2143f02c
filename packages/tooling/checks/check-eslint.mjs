// Sees the packed ESLint plugin find planted mistakes in projects like those of `nest new`, and find nothing in our
// examples and in the manual's: node packages/tooling/checks/check-eslint.mjs TARBALL
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, join, relative, resolve } from 'node:path';
import { ESLint } from 'eslint';
import tseslint from 'typescript-eslint';
import { samplesProject, textOf } from './samples.mjs';
import { npmInstall, root, run, scratchFolder, step } from './shell.mjs';

if (!process.argv[2]) {
  console.error('Usage: node packages/tooling/checks/check-eslint.mjs TARBALL');
  process.exit(2);
}
const tarball = resolve(process.argv[2]);
const fixture = (name) => join(import.meta.dirname, 'eslint-consumer', name);

const samples = samplesProject('eslint', tarball);
const plugin = createRequire(join(samples, 'package.json'))('opera-steps/eslint');

async function checkOurs(name, cwd, patterns, parserOptions) {
  const eslint = new ESLint({
    cwd,
    allowInlineConfig: false,
    overrideConfigFile: true,
    overrideConfig: [
      { files: ['**/*.ts'], languageOptions: { parser: tseslint.parser, parserOptions } },
      plugin.configs.recommended,
    ],
  });
  const results = await eslint.lintFiles(patterns);
  const findings = results.flatMap(({ filePath, messages }) =>
    messages.map(({ line, ruleId, message }) => `${relative(cwd, filePath)}:${line} ${ruleId}: ${message}`),
  );
  console.log(findings.length > 0 ? findings.join('\n') : `ok  no finding in ${name} (${results.length} files)`);
  if (findings.length > 0) process.exitCode = 1;
}

// The examples' own tsconfig leaves their tests out.
const examples = {
  extends: join(root, 'examples/tsconfig.json'),
  include: [join(root, 'examples/*/src')],
  exclude: [],
};
writeFileSync(join(samples, 'examples.json'), JSON.stringify(examples));
for (const [name, cwd, pattern, project] of [
  ['the manual', samples, '*.md.ts', 'tsconfig.json'],
  ['the examples', root, 'examples/*/src/**/*.ts', 'examples.json'],
]) {
  await checkOurs(`${name}, with types`, cwd, pattern, { project: join(samples, project), tsconfigRootDir: cwd });
  await checkOurs(`${name}, without`, cwd, pattern, { tsconfigRootDir: cwd });
}

function planted(isTyped) {
  return readFileSync(fixture('mistakes.ts'), 'utf8')
    .split('\n')
    .flatMap((line, index) => {
      const [, rules, needsTypes] = /\/\/ expect (.*?)( \(typed\))?$/.exec(line) ?? [];
      return rules && (isTyped || !needsTypes)
        ? rules.split(' ').map((rule) => `mistakes.ts:${index + 2} ${rule}`)
        : [];
    })
    .sort();
}

/** A linter's report, which ends in 1 as it has found something. */
function reportOf(cwd, linter, ...args) {
  const command = join(cwd, 'node_modules/.bin', linter);
  const { status, stdout, stderr } = spawnSync(command, ['--format', 'json', ...args], { cwd, encoding: 'utf8' });
  assert.equal(status, 1, stdout + stderr);
  return JSON.parse(stdout);
}

function foundByEslint(folder, config) {
  return reportOf(folder, 'eslint', '--config', config, '.')
    .flatMap(({ filePath, messages }) =>
      messages
        .filter(({ ruleId }) => !ruleId?.startsWith('@typescript-eslint/'))
        .map(({ line, ruleId, message }) => `${basename(filePath)}:${line} ${ruleId?.split('/')[1] ?? message}`),
    )
    .sort();
}

const compilerOptions = {
  module: 'nodenext',
  target: 'es2023',
  strictNullChecks: true,
  isolatedModules: true,
  emitDecoratorMetadata: true,
  experimentalDecorators: true,
  skipLibCheck: true,
  types: ['node'],
  allowJs: true,
  noEmit: true,
};

function nestProject(type) {
  const folder = scratchFolder();
  const write = (name, text) =>
    writeFileSync(join(folder, name), typeof text === 'string' ? text : JSON.stringify(text));
  write('package.json', { name: 'consumer', private: true, type });
  write('tsconfig.json', { compilerOptions, include: ['src', 'nest.config.mjs'] });
  for (const name of ['mistakes.ts', 'sound.ts']) cpSync(fixture(name), join(folder, 'src', name));
  cpSync(fixture('nest.config.mjs'), join(folder, 'nest.config.mjs'));
  write('manual.config.mjs', /```js\n(.*?)```/s.exec(textOf('docs/eslint.md'))[1]);
  write(
    'require.config.cjs',
    `module.exports = [${['typescript-eslint', 'opera-steps/eslint'].map((name) => `require('${name}').configs.recommended`)}].flat();`,
  );
  write('.oxlintrc.json', {
    jsPlugins: ['opera-steps/eslint'],
    categories: { correctness: 'off' },
    rules: plugin.configs.recommended.rules,
  });
  return folder;
}

function checkProject(name, folder) {
  step(`${name}: the mistakes and the config compile`, () => run(folder, 'node_modules/.bin/tsc'));
  for (const [config, isTyped] of [
    ['nest.config.mjs', true],
    ['manual.config.mjs', false],
    ['require.config.cjs', false],
  ]) {
    step(`${name} finds them with ${config}`, () => assert.deepEqual(foundByEslint(folder, config), planted(isTyped)));
  }
}

const common = [tarball, 'class-validator@0.15', 'rxjs@7', '@types/node@20'];

const older = nestProject('commonjs');
step('npm installs ESLint 9', () =>
  npmInstall(older, ...common, '@nestjs/common@11', 'typeorm@0.3', 'typescript@5.9', 'eslint@9', 'typescript-eslint@8'),
);
checkProject('ESLint 9', older);

const newer = nestProject('module');
step('pnpm installs ESLint 10, and hoists nothing', () => {
  writeFileSync(join(newer, 'pnpm-workspace.yaml'), 'hoist: false\n');
  const tools = ['typescript@6.0', 'eslint@10', 'typescript-eslint@8', 'oxlint@1'];
  run(
    newer,
    'npx',
    '--yes',
    'pnpm@12',
    'add',
    '--ignore-scripts',
    ...common,
    '@nestjs/common@12',
    'typeorm@1',
    ...tools,
  );
});
checkProject('ESLint 10', newer);

step('Oxlint finds them', () => {
  const found = reportOf(newer, 'oxlint', 'src').diagnostics.map(
    ({ filename, labels, code, message }) =>
      `${basename(filename)}:${labels[0]?.span.line} ${/\((.*)\)/.exec(code)?.[1] ?? message}`,
  );
  assert.deepEqual(found.sort(), planted(false));
});
