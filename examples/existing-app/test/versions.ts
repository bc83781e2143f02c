import { Logger } from '@nestjs/common';
import * as Sentry from '@sentry/nestjs';
import { DataSource } from 'typeorm';
import * as annotated from '../src/app';
import manifest from '../package.json';

/** The same source with every line of opera-steps struck out: no decorator does anything, and there is no module. */
function withoutAnnotations(): typeof annotated {
  const absent = () => () => {};
  jest.doMock('opera-steps', () => ({ Operation: absent, Validate: absent, Transaction: absent, AfterCommit: absent }));
  jest.doMock('opera-steps/nestjs', () => ({ OperationsModule: { forRootAsync: () => class Nothing {} } }));
  jest.doMock('opera-steps/database', () => ({}));
  // Only the application is loaded again. Both versions share its libraries.
  const libraries = Object.keys(manifest.dependencies).filter((name) => /^(@|class-|typeorm)/.test(name));
  for (const name of [...libraries, '@sentry/nestjs/setup']) {
    const library = jest.requireActual(name);
    jest.doMock(name, () => library);
  }
  // TypeORM's module warns when a process sets it up twice.
  Logger.overrideLogger(false);
  let app;
  jest.isolateModules(() => (app = jest.requireActual('../src/app')));
  return app;
}

const VERSIONS = { before: withoutAnnotations(), after: annotated };

let reported: string[] = [];
Sentry.init({
  dsn: 'http://key@127.0.0.1/1',
  defaultIntegrations: false,
  enableRuntimeChannelInjection: false,
  transport: () => ({
    async send([, items]) {
      for (const [{ type }, event] of items) if (type === 'event') reported.push(event.exception.values[0].value);
      return {};
    },
    flush: async () => true,
  }),
});

// Its timer would fire a minute later, in whichever test file the worker has come to.
afterAll(() => Sentry.close());

const open = [];
afterEach(() => Promise.all(open.splice(0).map((app) => app.close())));

export async function start(version: keyof typeof VERSIONS, controllers = []) {
  const logs: string[] = [];
  const log = (message: unknown, ...rest: unknown[]) => rest.at(-1) === 'Operations' && logs.push(String(message));
  const app = await VERSIONS[version].createApp({ log, warn: log, error: log }, controllers);
  open.push(app);
  await app.listen(0, '127.0.0.1');
  const url = await app.getUrl();
  reported = [];

  return {
    app,
    logs,
    async send(request: string, body?: object) {
      const [method, path] = request.split(' ');
      const response = await fetch(url + path, {
        method,
        body: body && JSON.stringify(body),
        headers: { 'content-type': 'application/json', connection: 'close' },
      });
      const headers = [...response.headers].filter(([name]) => name !== 'date');
      return { status: response.status, headers, text: await response.text() };
    },
    async column(table: string, column: string): Promise<unknown[]> {
      const rows = await app.get(DataSource).query(`SELECT ${column} FROM ${table} ORDER BY id`);
      return rows.map((row) => row[column]);
    },
    async sentryEvents() {
      await Sentry.flush();
      return reported;
    },
  };
}
