import { connect } from 'node:net';

/**
 * Posts `body` this many times over a few kept-alive connections, and rejects unless each answer is a 201 that ends
 * in `expected`. It writes to sockets directly, because an HTTP client would cost more than the server it measures.
 */
export function load(url, { body, expected, requests, connections }) {
  const { hostname, port, pathname } = new URL(url);
  const headers = `Host: ${hostname}\r\nContent-Type: application/json\r\nContent-Length: ${Buffer.byteLength(body)}`;
  const request = `POST ${pathname} HTTP/1.1\r\n${headers}\r\n\r\n${body}`;
  let left = requests;

  const converse = (resolve, reject) => {
    const socket = connect(port, hostname).setNoDelay().setEncoding('utf8');
    const refuse = (problem) => socket.destroy(new Error(problem));
    const next = () => (left-- > 0 ? socket.write(request) : socket.end(resolve));
    let answer = '';
    socket.on('connect', next).on('error', reject);
    socket.on('close', () => reject(new Error('The server closed a connection.')));
    socket.setTimeout(10_000, () => refuse(`No whole answer came: ${answer}`));
    socket.on('data', (chunk) => {
      answer += chunk;
      if (!answer.startsWith('HTTP/1.1 201')) return refuse(`Unexpected answer: ${answer}`);
      if (!answer.endsWith(expected)) return;
      answer = '';
      next();
    });
  };
  return Promise.all(Array.from({ length: connections }, () => new Promise(converse)));
}
