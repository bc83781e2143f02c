import { InnerOperation, OperationRunner, Rollback, Step } from '..';

it('ends a recursion that doubles at each level before it fills the memory', async () => {
  class Leaf {
    @Step a() {}
  }
  class Wide {
    @InnerOperation async again({ run }) {
      await null;
      return [run(Wide), run(Wide), run(Leaf)];
    }
  }
  const { failures } = await new OperationRunner({ trace: false }).run(Wide);
  expect(failures[0]).toMatchObject({ code: 'depth_limit', message: expect.stringContaining('100000 recursive runs') });
});

it('runs, and undoes, 100,000 inner operations', async () => {
  let undone = 0;
  class Item {
    @Step output({ params }) {
      return params.n;
    }
    @Rollback('output') undo() {
      undone++;
    }
  }
  class Op {
    @InnerOperation all({ run }) {
      return Array.from({ length: 100_000 }, (_, n) => run(Item, { n }));
    }
    @Step last({ steps, fail }) {
      fail(String(steps.all.at(-1)));
    }
  }
  const result = await new OperationRunner().run(Op);
  expect(result.errors).toEqual({ base: ['99999'] });
  expect(result.trace.children[0].children).toHaveLength(100_000);
  expect(undone).toBe(100_000);
});
