import { type Case, file, operation } from '../case';

const step = (body: string) => operation(`@Step() async a({ fail }: Ctx) { ${body} }`);
const errors = ["caught: fail('no')"];

export const cases: Case[] = [
  { name: 'swallowed', code: step("try { return x ?? fail('no'); } catch { return 1; }"), errors },
  {
    name: 'replaced',
    code: step("try { fail('no'); } catch (error) { throw new Error('x', { cause: error }); }"),
    errors,
  },
  {
    name: 'only errors are rethrown',
    code: step("try { fail('no'); } catch (e) { if (e instanceof Error) throw e; }"),
    errors,
  },
  { name: 'an outer catch', code: step("try { try { work(); } catch { fail('no'); } } catch {}"), errors },
  { name: 'in a loop', code: step("try { items.forEach(() => fail('no')); } catch {}"), errors },
  {
    name: 'in a helper',
    code: file("function check(ctx: Ctx) { try { ctx.fail('no'); } catch {} }"),
    errors: ["caught: ctx.fail('no')"],
  },
  {
    name: 'currentContext',
    code: "import { currentContext } from 'opera-steps'; try { currentContext()?.fail('no'); } catch {}",
    errors: ["caught: currentContext()?.fail('no')"],
  },
  { name: 'in the catch', code: step("try { work(); } catch { fail('no'); }") },
  { name: 'no catch', code: step("try { fail('no'); } finally { release(); }") },
  { name: 'rethrown', code: step("try { fail('no'); } catch (e) { if (e instanceof Declined) return 1; throw e; }") },
  {
    name: 'rethrown unless expected',
    code: step("try { fail('no'); } catch (e) { if (!(e instanceof Declined)) throw e; }"),
  },
  { name: 'not called there', code: step("let refuse; try { refuse = () => fail('no'); } catch {} refuse();") },
  { name: 'another fail', code: "function test(ctx) { try { fail('no'); ctx.fail('no'); } catch {} }" },
];
