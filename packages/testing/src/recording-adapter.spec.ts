import { AfterCommit, type OperationContext, OperationRunner, Transaction } from 'opera-steps';
import { recordingAdapter } from './recording-adapter';

test('records transactions, savepoints and their options', async () => {
  class Inner {
    @Transaction() write({ params }: OperationContext) {
      return params.ok;
    }
  }
  class Outer {
    @Transaction({ isolation: 'serializable' }) async write({ run }: OperationContext) {
      await run(Inner, { ok: true });
      await run(Inner, { ok: false });
    }
  }
  const transaction = recordingAdapter();

  await new OperationRunner({ transaction }).run(Outer);

  expect(transaction.statements).toEqual([
    'BEGIN',
    'SAVEPOINT',
    'RELEASE',
    'SAVEPOINT',
    'ROLLBACK TO SAVEPOINT',
    'COMMIT',
  ]);
  expect(transaction.transactions).toMatchObject([
    {
      options: { isolation: 'serializable' },
      outcome: 'committed',
      savepoints: [{ outcome: 'released' }, { outcome: 'rolledBack' }],
    },
  ]);
});

test('failNextCommit fails one COMMIT', async () => {
  let mails = 0;
  class Save {
    @Transaction({ retry: { attempts: 2 } }) write() {}
    @AfterCommit() mail() {
      mails += 1;
    }
  }
  const transaction = recordingAdapter();
  const runner = new OperationRunner({ transaction });

  transaction.failNextCommit();
  expect((await runner.run(Save)).exceptions).toEqual({ 'Save#transaction': [expect.stringContaining('COMMIT')] });
  expect(mails).toBe(0);

  transaction.failNextCommit(Object.assign(new Error('conflict'), { code: '40001' }));
  expect((await runner.run(Save)).success).toBe(true);
  expect(transaction.statements).toEqual(['BEGIN', 'ROLLBACK', 'BEGIN', 'ROLLBACK', 'BEGIN', 'COMMIT']);
});
