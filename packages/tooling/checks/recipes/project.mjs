import assert from 'node:assert/strict';
import { execFile } from 'node:child_process';
import { cpSync, mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, dirname, join } from 'node:path';
import { promisify, stripVTControlCharacters } from 'node:util';
import { run } from '../shell.mjs';
import { comparable, paste } from './page.mjs';
import { eventually, Server } from './processes.mjs';

/** A Nest project in which we do what a page tells its reader to do. */
export class Project {
  /** The app that the page's last `npm start` began. */
  app;
  #servers = [];
  #started = 0;

  /** Runs a page's `nest new`. It blocks, because two calls of npx that fetch one package can corrupt npx's cache. */
  static create(parent, { commands }, options) {
    return new Project(run(parent, 'bash', '-ec', `{\n${commands}} >&2; pwd`).trim(), options);
  }

  constructor(folder, options, env) {
    this.folder = folder;
    this.options = options;
    const quiet = { NO_COLOR: '1', npm_config_audit: 'false', npm_config_fund: 'false' };
    // Vitest chooses its reporter by variables such as CI, so the page's commands get only what npm needs.
    const inherited = Object.entries(process.env).filter(([name]) =>
      /^(PATH|HOME|TMPDIR|npm_config_.*|.*_proxy|NODE_EXTRA_CA_CERTS)$/i.test(name),
    );
    this.env = { ...Object.fromEntries(inherited), ...quiet, ...env };
  }

  /** A copy that shares the installed packages. */
  copy(name, env) {
    const folder = join(dirname(this.folder), name);
    cpSync(this.folder, folder, { recursive: true, filter: (path) => basename(path) !== 'node_modules' });
    symlinkSync(join(this.folder, 'node_modules'), join(folder, 'node_modules'));
    return new Project(folder, this.options, env);
  }

  async follow(actions) {
    for (const action of actions) {
      if (action.file) this.write(action.file, action.body);
      else if (/\bnpm start\b/.test(action.commands)) await this.restart(action.commands);
      else if (action.eventually) await eventually(() => this.#runAndCompare(action));
      else await this.#runAndCompare(action);
    }
  }

  followAll(sections) {
    return this.follow(sections.flatMap(({ actions }) => actions));
  }

  async #runAndCompare({ commands, output, eventually }) {
    const printed = await this.sh(commands);
    if (!output || comparable(printed) === comparable(output.text)) return;
    // An output that is still on its way cannot be told from a wrong one, so it is never pasted.
    if (this.options.update && !eventually) return paste(output, printed);
    assert.equal(comparable(printed), comparable(output.text));
  }

  write(file, body) {
    mkdirSync(dirname(join(this.folder, file)), { recursive: true });
    writeFileSync(join(this.folder, file), body);
  }

  async sh(commands) {
    const script = commands
      .replace(/path\/to\/opera-steps-\S+\.tgz/, () => `'${this.options.tarball}'`)
      .replaceAll('localhost:3000', `127.0.0.1:${this.app?.port}`);
    const options = { cwd: this.folder, env: this.env };
    const { stdout } = await promisify(execFile)('bash', ['-ec', script], options).catch((error) => {
      throw new Error(`${error.message}${error.stdout}`);
    });
    return stripVTControlCharacters(stdout).replaceAll(this.folder, `/home/you/${basename(this.folder)}`);
  }

  /** Presses Ctrl-C in the app's terminal, and runs the command there. */
  async restart(command) {
    await this.app?.stop('SIGINT');
    this.app = await this.start(command);
  }

  /** Starts one more process, by default from the last build. */
  async start(command = 'node dist/main') {
    // PostgreSQL shows this name for each of the process's connections.
    const name = `process-${++this.#started}`;
    const server = await Server.start(command, { cwd: this.folder, env: { ...this.env, PGAPPNAME: name } });
    server.name = name;
    this.#servers.push(server);
    return server;
  }

  /** What all the project's processes have printed. */
  get log() {
    return this.#servers.map(({ log }) => log).join('\n');
  }

  /** Runs the package's ESLint rules, under the linter that `nest new` installs. */
  lint() {
    const { rules } = createRequire(join(this.folder, 'package.json'))('opera-steps/eslint').configs.recommended;
    const config = { jsPlugins: ['opera-steps/eslint'], categories: { correctness: 'off' }, rules };
    this.write('rules.json', JSON.stringify(config));
    return this.sh('node_modules/.bin/oxlint --config rules.json --deny-warnings src');
  }

  async killAll() {
    await Promise.all(this.#servers.map((server) => server.stop('SIGKILL')));
  }
}
