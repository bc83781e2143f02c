export const SCHEMA = `
  -- The shop. Nothing here would stop a row from being written twice: the commit log does that.
  CREATE TABLE reservations (order_id int NOT NULL);
  CREATE TABLE orders (id int NOT NULL, payment int NOT NULL, placed_at timestamptz NOT NULL);
  CREATE TABLE ledger (order_id int NOT NULL, cents bigint NOT NULL);
  CREATE TABLE receipts (order_id int NOT NULL);

  -- The payment provider, which is outside the shop's transactions, and so takes an idempotency key.
  CREATE TABLE payments (id serial, key uuid UNIQUE, order_id int NOT NULL, cents bigint NOT NULL);

  -- The evidence. Every start of a step, and the steps that were checkpointed when a worker was killed.
  CREATE TABLE step_starts (id serial, order_id int NOT NULL, step text NOT NULL, key uuid NOT NULL, pid int NOT NULL);
  CREATE TABLE checkpointed (order_id int NOT NULL, step text NOT NULL, last_start int NOT NULL);
  CREATE TABLE killed (pid int NOT NULL);
`;
