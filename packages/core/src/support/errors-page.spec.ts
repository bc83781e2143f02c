import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

const root = join(__dirname, '../../../..');
const read = (path: string) => readFileSync(join(root, path), 'utf8');
const matches = (text: string, pattern: RegExp) => [...text.matchAll(pattern)].map(([, found]) => found);
const sorted = (codes: string[]) => [...new Set(codes)].sort();

// The compiler accepts no code for an exception or a warning that these lists lack.
const LIST = /^((?:export )?(?:type \w+Code|const [A-Z]+) =[^;]+);/gm;
const lists = ['errors', 'warn'].flatMap((file) => matches(read(`packages/core/src/support/${file}.ts`), LIST));
const declared = sorted(matches(lists.join(), /'(\w+)'/g));

const source = ['core', 'database', 'bullmq', 'nestjs']
  .flatMap((name) =>
    readdirSync(join(root, `packages/${name}/src`), { recursive: true }).map((file) => `packages/${name}/src/${file}`),
  )
  .filter((path) => /(?<!\.spec|\.test-d)\.ts$/.test(path))
  .map(read)
  .join('\n');
const page = read('docs/errors.md');

it('has one heading for each code, and for no other', () => {
  expect(matches(page, /^### (.*)$/gm).sort()).toEqual(declared);
});

it('has no code that nothing uses', () => {
  const uses = lists.reduce((text, list) => text.replace(list, ''), source);
  expect(declared.filter((code) => !uses.includes(`'${code}'`))).toEqual([]);
});

it('names the code of each limit on input', () => {
  const LIMIT = /(?:issue\('base', .*|#exceed\(depth), '((?:max|too)\w+)'/g;
  expect(sorted(matches(page, /`((?:max|too)[A-Z]\w+)`/g))).toEqual(sorted(matches(source, LIMIT)));
});
