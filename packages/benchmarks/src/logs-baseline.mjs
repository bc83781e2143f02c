// The least that a log reader can do: parse the JSON in each line, and nothing else.
import { createReadStream } from 'node:fs';
import { createInterface } from 'node:readline';

const [method, file] = process.argv.slice(2);
const input = createReadStream(file, 'utf8');
const parse = (line) => JSON.parse(line[0] === '{' ? line : line.slice(line.indexOf('{'), line.lastIndexOf('}') + 1));

if (method === 'readline') {
  for await (const line of createInterface({ input })) parse(line);
} else {
  let open = '';
  for await (const chunk of input) {
    const lines = chunk.split('\n');
    lines[0] = open + lines[0];
    open = lines.pop();
    lines.forEach(parse);
  }
}
