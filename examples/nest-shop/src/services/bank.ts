import { Injectable } from '@nestjs/common';

/** Stands in for a payment service. The cards `declined` and `unreachable` do as they say. */
@Injectable()
export class Bank {
  private readonly payments = new Map<string, number>();

  get balanceCents(): number {
    return [...this.payments.values()].reduce((sum, cents) => sum + cents, 0);
  }

  /** Gives the payment's id, or nothing if the card is declined. A key that is sent twice pays once. */
  async charge(card: string, cents: number, idempotencyKey: string): Promise<string | undefined> {
    if (card === 'unreachable') throw new Error('The bank did not answer.');
    if (card === 'declined') return undefined;
    this.payments.set(idempotencyKey, cents);
    return idempotencyKey;
  }

  /** Refunding a payment again does nothing. */
  async refund(paymentId: string): Promise<void> {
    this.payments.delete(paymentId);
  }
}
