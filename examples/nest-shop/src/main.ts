import { createApp } from './app';
import { thingsToTry } from './things-to-try';

async function main(): Promise<void> {
  const app = await createApp({ databaseUrl: process.env.DATABASE_URL });
  app.enableShutdownHooks();
  await app.listen(process.env.PORT || 3000, '127.0.0.1');
  console.log(thingsToTry(await app.getUrl()));
}

main().catch((error: NodeJS.ErrnoException) => {
  console.error(error.code === 'EADDRINUSE' ? 'The port is in use. Choose another with PORT=3001.' : error);
  process.exit(1);
});
