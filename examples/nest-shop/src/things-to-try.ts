const order = { customerId: 1, sku: 'mug', quantity: 2, card: 'ok' };
const products = [
  { sku: 'cap', name: 'Cap', priceCents: 1500, stock: 10 },
  { sku: 'pin', name: 'Pin', priceCents: 300, stock: 100 },
];

/** Each answers with its status when they are sent in this order to an empty shop. */
export const TOUR = [
  { what: 'Sign up', status: 201, path: '/customers', body: { email: 'ada@example.com', password: 'correct horse' } },
  { what: 'Send bad input', status: 400, path: '/customers', body: { email: 'ada', password: 'short' } },
  { what: 'Place an order', status: 201, path: '/orders', body: order },
  { what: 'Order too many', status: 409, path: '/orders', body: { ...order, quantity: 99 } },
  { what: 'Have the card declined', status: 402, path: '/orders', body: { ...order, card: 'declined' } },
  { what: 'Find the bank down', status: 500, path: '/orders', body: { ...order, card: 'unreachable' } },
  { what: 'Refund the first order', status: 200, path: '/orders/1/refund', body: undefined },
  { what: 'Import products, all or none', status: 201, path: '/products/import', body: { products } },
];

export function thingsToTry(url: string): string {
  const lines = TOUR.map(({ what, status, path, body }) => {
    const request = body ? `-H 'content-type: application/json' -d '${JSON.stringify(body)}'` : '-X POST';
    return `# ${what} (${status})\ncurl ${url}${path} ${request}`;
  });
  const stock = `# See that all 50 mugs are back in stock\ncurl ${url}/products`;
  return `\nThe shop is at ${url}. Try these in another terminal:\n\n${[...lines, stock].join('\n\n')}\n`;
}
