// Compiles the examples of the README and the manual against the packed package, and checks their links:
// node packages/tooling/checks/check-docs.mjs TARBALL. The `ts` blocks of one page, hidden ones included, are one module.
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { bin, root, run, step } from './shell.mjs';

const pages = [
  'README.md',
  ...readdirSync(join(root, 'docs'))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];
const textOf = (page) => readFileSync(join(root, page), 'utf8');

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

function anchorsOf(text) {
  const headings = [...text.matchAll(/^#+ (.*)$/gm)].map(([, heading]) => heading.toLowerCase());
  return headings.map((heading) => heading.replace(/[^\w\- ]/g, '').replaceAll(' ', '-'));
}

function brokenLinksOf(page) {
  return [...textOf(page).matchAll(/\]\((?!https?:)([^)#\s]*)(?:#([^)\s]*))?\)/g)]
    .filter(([, path, anchor]) => {
      const target = path ? join(dirname(page), path) : page;
      return !existsSync(join(root, target)) || (anchor && !anchorsOf(textOf(target)).includes(anchor));
    })
    .map(([link]) => `${page}: ${link.slice(1)}`);
}

step('links', () => {
  const broken = pages.flatMap(brokenLinksOf);
  if (broken.length > 0) throw new Error(`Broken links:\n${broken.join('\n')}`);
});

step(`the examples of ${pages.length} pages`, () => {
  // Inside the repository, where the examples find the ORMs and frameworks that they import.
  const folder = join(import.meta.dirname, '../generated/docs');
  const installed = join(folder, 'node_modules/opera-steps');
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(installed, { recursive: true });
  run(root, 'tar', '-xzf', resolve(process.argv[2]), '-C', installed, '--strip-components=1');

  for (const page of pages) writeFileSync(join(folder, `${page.replace('docs/', '')}.ts`), moduleOf(textOf(page)));
  const compilerOptions = { strict: true, noEmit: true, target: 'es2022', module: 'nodenext', skipLibCheck: true };
  const decorators = { experimentalDecorators: true, emitDecoratorMetadata: true, isolatedModules: true };
  const tsconfig = { compilerOptions: { ...compilerOptions, ...decorators, types: ['node', 'jest'] } };
  writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify(tsconfig));
  writeFileSync(join(folder, 'package.json'), '{ "type": "module" }');
  run(folder, bin('tsc'));
});
