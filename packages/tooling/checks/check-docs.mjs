// Compiles the examples of the README and the manual against the packed package, and checks their links:
// node packages/tooling/checks/check-docs.mjs TARBALL
import { existsSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { pages, samplePages, samplesProject, textOf } from './samples.mjs';
import { bin, root, run, step } from './shell.mjs';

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

step(`the examples of ${samplePages.length} pages`, () => {
  run(samplesProject('docs', resolve(process.argv[2])), bin('tsc'));
});
