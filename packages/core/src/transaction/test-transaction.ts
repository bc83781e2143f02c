/** On a bundled adapter: begins a transaction that everything joins, and resolves to the way to roll it back. */
export const TEST_TRANSACTION: unique symbol = Symbol('test transaction');

export interface Testable {
  [TEST_TRANSACTION](): Promise<() => Promise<void>>;
}
