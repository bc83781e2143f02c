// The examples of the README and the manual. The `ts` blocks of one page, hidden ones included, are one module.
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { root, run } from './shell.mjs';

export const pages = [
  'README.md',
  ...readdirSync(join(root, 'docs'), { recursive: true })
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];
/** The others have whole files, which check-recipes.mjs compiles in a Nest project and runs. */
export const samplePages = pages.filter((page) => !/^docs\/(tutorial\.md|recipes\/)/.test(page));
export const textOf = (page) => readFileSync(join(root, page), 'utf8');

/** Everything but the code is blanked, so that the compiler's line numbers are the page's. */
function moduleOf(text) {
  let inside = false;
  const lines = text.split('\n').map((line) => {
    const isCode = inside && !/^\s*(```|-->)$/.test(line);
    inside = isCode || /^\s*(```|<!-- )ts$/.test(line);
    return isCode ? line : '';
  });
  return `${withoutRepeatedImports(lines.join('\n'))}\nexport {};\n`;
}

function withoutRepeatedImports(code) {
  const seen = new Set();
  const isNew = (key) => !seen.has(key) && seen.add(key);
  return code.replace(/^import (type )?([^;]*?) from ('[^']+');/gm, (whole, type = '', names, from) => {
    const blankLines = whole.replace(/[^\n]/g, '');
    if (!names.startsWith('{')) return isNew(whole) ? whole : blankLines;
    const kept = names
      .slice(1, -1)
      .split(',')
      .filter((name) => name.trim() && isNew(`${name.trim().split(' ').at(-1)} ${from}`));
    return `import ${type}{ ${kept.map((name) => name.trim()).join(', ')} } from ${from};${blankLines}`;
  });
}

/** Writes them as a TypeScript project that has the packed package, and gives its folder. */
export function samplesProject(name, tarball) {
  // Inside the repository, where the examples find the ORMs and frameworks that they import.
  const folder = join(import.meta.dirname, '../generated', name);
  const installed = join(folder, 'node_modules/opera-steps');
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(installed, { recursive: true });
  run(root, 'tar', '-xzf', tarball, '-C', installed, '--strip-components=1');

  for (const page of samplePages) {
    const file = `${page.replace('docs/', '').replaceAll('/', '-')}.ts`;
    writeFileSync(join(folder, file), moduleOf(textOf(page)));
  }
  const compilerOptions = { strict: true, noEmit: true, target: 'es2022', module: 'nodenext', skipLibCheck: true };
  const decorators = { experimentalDecorators: true, emitDecoratorMetadata: true, isolatedModules: true };
  const tsconfig = { compilerOptions: { ...compilerOptions, ...decorators, types: ['node', 'jest'] } };
  writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify(tsconfig));
  writeFileSync(join(folder, 'package.json'), '{ "type": "module" }');
  return folder;
}
