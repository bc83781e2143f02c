// Reads a page as a list of things to do. Each fenced block is one of these:
// - a file, if its first line is a comment with the file's path;
// - `sh`, commands to run;
// - `text`, the output of the commands before it.
// A comment before an `sh` block changes how it is run: `<!-- not run: reason -->`, or `<!-- eventually -->` for
// commands that only read, and are repeated until a background run has brought about their output.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { textOf } from '../samples.mjs';
import { root } from '../shell.mjs';

const PARTS = /^## (?<heading>.*)$|(?:^<!-- (?<note>.*) -->\n\n)?^```(?<language>\w*)\n(?<body>[^]*?)^```$/gm;
const OUTPUTS = /(?<=^```text\n)[^]*?(?=^```$)/gm;

/** @returns the page's sections that have something to do, each as `{ heading, actions }` */
export function sectionsOf(page) {
  const sections = [{ heading: page, actions: [] }];
  let outputs = 0;
  for (const { groups } of textOf(page).matchAll(PARTS)) {
    const { heading, note, language, body } = groups;
    const { actions } = sections.at(-1);
    const file = /^(?:\/\/|--) (\S+\.\w+)\n/.exec(body ?? '')?.[1];
    if (heading) sections.push({ heading, actions: [] });
    else if (file) actions.push({ file, body });
    else if (language === 'sh') {
      if (!note?.startsWith('not run: ')) actions.push({ commands: body, eventually: note === 'eventually' });
    } else if (language === 'text' && actions.at(-1)?.commands && !actions.at(-1).output) {
      actions.at(-1).output = { page, index: outputs++, text: body };
    } else throw new Error(`${page} has a block that is no named file, command or output:\n${body}`);
  }
  return sections.filter(({ actions }) => actions.length > 0);
}

/** Leaves out what differs between two runs: ids, times, and the bars and padding that depend on times. */
export function comparable(output) {
  return output
    .replace(/[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}|\b[0-9a-f]{8}\b/g, '<id>')
    .replace(/\d{4}-\d\d-\d\d(T[\d:.]+Z)?|\d\d:\d\d:\d\d/g, '<time>')
    .replace(/(Duration|RUN) .*/g, '$1')
    .replace(/^ {3,}✓ .* \d+ms$/gm, '') // Vitest names a test only if it was slow.
    .replace(/<?[\d.,]+ ?(µs|ms|s)\b|[\u2580-\u259f]/g, '')
    .split('\n')
    .map((line) => line.replace(/\s+/g, ' ').trim())
    .filter(Boolean)
    .join('\n');
}

export function paste({ page, index }, text) {
  let count = 0;
  const pasted = `${text.replace(/^\n+/, '').replace(/ +$/gm, '').trimEnd()}\n`;
  const updated = textOf(page).replace(OUTPUTS, (old) => (count++ === index ? pasted : old));
  writeFileSync(join(root, page), updated);
}
