/** A payment provider in memory. Like a real one, it charges once for each idempotency key. */
export class Gateway {
  readonly #charges = new Map<string, { amount: number; refunded: boolean }>();

  /** What customers have paid and not got back, in cents. */
  get balance(): number {
    return [...this.#charges.values()].reduce((sum, { amount, refunded }) => (refunded ? sum : sum + amount), 0);
  }

  /** Resolves to the charge, or to nothing if the card is declined. */
  async charge(card: string, amount: number, idempotencyKey: string): Promise<{ id: string } | undefined> {
    if (card === 'tok_declined') return undefined;
    const id = `ch_${idempotencyKey}`;
    if (!this.#charges.has(id)) this.#charges.set(id, { amount, refunded: false });
    return { id };
  }

  async refund(id: string): Promise<void> {
    const charge = this.#charges.get(id);
    if (!charge) throw new Error(`There is no charge ${id}.`);
    charge.refunded = true;
  }
}
