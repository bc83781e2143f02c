import { type INestApplication, type ModuleMetadata } from '@nestjs/common';
import { ExpressAdapter } from '@nestjs/platform-express';
import { FastifyAdapter } from '@nestjs/platform-fastify';
import { Test } from '@nestjs/testing';

export const PLATFORMS = ['express', 'fastify'] as const;

interface AppOptions {
  platform?: (typeof PLATFORMS)[number];
  /** What an application's `main` does before it listens. */
  prepare?(app: INestApplication): unknown;
}

const open: { close(): unknown }[] = [];

afterEach(async () => {
  for (const app of open.splice(0)) await app.close();
});

export function closeAfterTest<App extends { close(): unknown }>(app: App): App {
  open.push(app);
  return app;
}

/** An application with no server. */
export async function boot(metadata: ModuleMetadata) {
  const module = await Test.createTestingModule(metadata).compile();
  return closeAfterTest(await module.init());
}

/** An application on a free loopback port, with what it logs and a client for it. */
export async function serve(metadata: ModuleMetadata, { platform = 'express', prepare }: AppOptions = {}) {
  const logs: { level: string; message: string; context: unknown }[] = [];
  const at =
    (level: string) =>
    (message: unknown, ...rest: unknown[]) =>
      logs.push({ level, message: String(message), context: rest.at(-1) });

  const module = await Test.createTestingModule(metadata).compile();
  const app = module.createNestApplication(platform === 'express' ? new ExpressAdapter() : new FastifyAdapter());
  app.useLogger({ log: at('log'), warn: at('warn'), error: at('error') });
  await prepare?.(app);
  await app.listen(0, '127.0.0.1');
  closeAfterTest(app);
  const url = await app.getUrl();
  logs.length = 0;

  async function post(path = '/', body: unknown = {}, headers: Record<string, string> = {}) {
    const response = await fetch(url + path, {
      method: 'POST',
      body: JSON.stringify(body),
      headers: { 'content-type': 'application/json', connection: 'close', ...headers },
    });
    const text = await response.text();
    const type = response.headers.get('content-type');
    return { status: response.status, type, text, body: type?.includes('json') ? JSON.parse(text) : text };
  }
  return { app, url, logs, post };
}
