import { once } from 'node:events';
import { type AddressInfo, connect, createServer, type Socket } from 'node:net';

/** Passes connections on to a test server. Once armed, it delivers the next COMMIT and hangs up instead of answering. */
export async function commitCutter(serverUrl: string) {
  const url = new URL(serverUrl);
  const target = { host: url.hostname, port: Number(url.port), noDelay: true };
  let armed = false;
  let sent = '';
  const clients = new Set<Socket>();

  const proxy = createServer({ noDelay: true }, (client) => {
    const server = connect(target);
    clients.add(client);
    let cutting = false;
    client.on('data', (data) => {
      sent += data.toString('latin1');
      if (armed && /\bcommit\b/i.test(data.toString('latin1'))) [armed, cutting] = [false, true];
      server.write(data);
    });
    server.on('data', (data) => (cutting ? client.destroy() : client.write(data)));
    client.on('error', () => undefined).on('close', () => server.end());
    server.on('error', () => undefined).on('close', () => client.end());
  });
  await once(proxy.listen(0, '127.0.0.1'), 'listening');
  url.host = `127.0.0.1:${(proxy.address() as AddressInfo).port}`;
  return {
    url: url.href,
    arm: () => (armed = true),
    /** What has gone to the server since the last call. */
    takeSent: () => [sent, (sent = '')][0],
    close() {
      const closed = once(proxy.close(), 'close');
      for (const client of clients) client.end();
      return closed;
    },
  };
}
