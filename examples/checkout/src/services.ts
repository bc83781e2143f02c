import type { EntityManager } from 'typeorm';
import type { Gateway } from './gateway';

export interface Services {
  /** Follows the current transaction, if there is one. */
  db: EntityManager;
  gateway: Gateway;
  mailer: { send(to: string, text: string): Promise<unknown> };
}
