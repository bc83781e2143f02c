import { Always, formatPlan, Operation, Parallel, Rollback, Step, Transaction, Validate } from '../index';

class Checkout {
  @Validate() check() {}
  @Transaction({ isolation: 'serializable', retry: { attempts: 3 } }) debit() {}
  @Rollback('debit', { undoes: 'database' }) credit() {}
  @Parallel() mail() {}
  @Parallel() @Step({ if: () => true, timeout: 500 }) text() {}
  @Always() audit() {}
}

it('draws a tree', () => {
  expect(formatPlan(Checkout).split('\n')).toEqual([
    'Checkout',
    '├─ check (validate)',
    '├─ transaction (serializable, 3 attempts)',
    '│  └─ debit  ↩ credit (database)',
    '├─ parallel',
    '│  ├─ mail',
    '│  └─ text (conditional, timeout 500 ms)',
    '└─ audit (always)',
  ]);
});

it('draws a flowchart in which parallel steps fork and join', () => {
  expect(formatPlan(Checkout, { format: 'mermaid' })).toBe(`flowchart TD
  n1(["Checkout"])
  n2{{"check (validate)"}}
  subgraph n3 ["transaction (serializable, 3 attempts)"]
    n4["debit"]
    n4undo[/"credit"/]
  end
  subgraph n5 ["parallel"]
    n6["mail"]
    n7["text (conditional, timeout 500 ms)"]
  end
  n8["audit (always)"]
  n1 --> n2
  n2 --> n4
  n4 -. rollback .-> n4undo
  n4 --> n6
  n4 --> n7
  n6 --> n8
  n7 --> n8`);
});

it('keeps names as text, and operations apart', () => {
  @Operation({ name: '"]<b>\u001b' })
  class Odd {
    @Step() end() {}
  }
  expect(formatPlan([Checkout, Odd], { format: 'mermaid' })).toContain('n9(["#34;#93;#60;b#62;#92;u001b"])');
  expect(formatPlan([Checkout, Odd])).toContain('\n\n"]<b>\\u001b\n└─ end');
});

it('keeps a name from being read as a Mermaid direction', () => {
  class Turn {
    @Step() ['direction TB']() {}
  }
  expect(formatPlan(Turn, { format: 'mermaid' })).toContain('["direction#32;TB"]');
});
