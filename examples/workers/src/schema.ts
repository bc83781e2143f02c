export const SCHEMA = `
  -- The shop. Its writes are keyed, because a step that was in flight when its worker died runs again.
  CREATE TABLE reservations (key uuid PRIMARY KEY, order_id int NOT NULL);
  CREATE TABLE payments (key uuid PRIMARY KEY, order_id int NOT NULL, cents bigint NOT NULL);
  CREATE TABLE orders (id int PRIMARY KEY, payment uuid NOT NULL REFERENCES payments, placed_at timestamptz NOT NULL);
  CREATE TABLE ledger (order_id int PRIMARY KEY REFERENCES orders, cents bigint NOT NULL);
  CREATE TABLE receipts (key uuid PRIMARY KEY, order_id int NOT NULL);

  -- The evidence. Every start of a step, and the steps that were checkpointed when a worker was killed.
  CREATE TABLE step_starts (id serial, order_id int NOT NULL, step text NOT NULL, key uuid NOT NULL, pid int NOT NULL);
  CREATE TABLE checkpointed (order_id int NOT NULL, step text NOT NULL, last_start int NOT NULL);
  CREATE TABLE killed (pid int NOT NULL);
`;
