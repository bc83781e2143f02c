import type { OperationClass } from '../plan/plan-of';
import type { RunResult } from '../result/result';

/** The optional third argument of `OperationContext`. */
export interface ContextTypes {
  state?: object;
  dependencies?: object;
  /** The output, where no step named `output` returns it. */
  output?: unknown;
  /** What callers pass, where a schema transforms it into the params. */
  input?: unknown;
  /** The adapter's client. */
  transaction?: unknown;
}

export type Declared<Extra, Key extends keyof ContextTypes, Otherwise> = [Extra] extends [Record<Key, infer Type>]
  ? Type
  : Otherwise;

/** The key of a property that exists only for the compiler. It carries an operation's input and output types. */
export declare const TYPES: unique symbol;

export interface Typed<Input, Extra> {
  readonly [TYPES]: { input: Input; extra: Extra };
}

type Unwrap<Value> =
  Value extends RunResult<infer Output> ? (Value extends { success: false } ? never : Output) : Value;
type IsAny<Value> = 0 extends 1 & Value ? true : false;

type SettleItems<Items> = { -readonly [Index in keyof Items]: Unwrap<Awaited<Items[Index]>> };
type SettleOne<Value> = Value extends readonly (infer Item)[]
  ? [Extract<Item, PromiseLike<unknown> | RunResult>] extends [never]
    ? Value
    : SettleItems<Value>
  : Unwrap<Value>;

/** What the runner makes of a returned value: awaited, with Results unwrapped, in arrays too. */
type Settled<Returned> = IsAny<Returned> extends true ? Returned : SettleOne<Awaited<Returned>>;

/** Removes `false` from a union with other values: a step that returns it fails, so later steps never see it. */
type Kept<Value> = boolean extends Value ? Value : Exclude<Value, false>;

/** `ctx.steps`: each method's value under its name. */
export type StepsOf<Operation> = unknown extends Operation
  ? // eslint-disable-next-line @typescript-eslint/no-explicit-any -- only `any` accepts a typed context's steps
    Readonly<Record<string, any>>
  : {
      readonly [Name in keyof Operation]: Operation[Name] extends (...args: never[]) => infer Returned
        ? Kept<Settled<Returned>>
        : never;
    };

export type InstanceOf<Target> = Target extends OperationClass<infer Operation> ? Operation : Target;

type TypesIn<Member> = Member extends (ctx: infer Context, ...rest: never[]) => unknown
  ? IsAny<Context> extends true
    ? never
    : Context extends Typed<unknown, unknown>
      ? Context[typeof TYPES]
      : never
  : never;

type TypesInMethods<Operation> = {
  [Name in keyof Operation]-?: IsAny<Operation[Name]> extends true ? never : TypesIn<Operation[Name]>;
}[keyof Operation];

type TypesOf<Operation> =
  TypesInMethods<Operation> | (Operation extends Typed<unknown, unknown> ? Operation[typeof TYPES] : never);

/** The params that a context requires. An untyped context requires none. */
type Asked<Input> = string extends keyof Input ? (unknown extends Input[keyof Input] ? unknown : Input) : Input;

type Inputs<Types> = Types extends { input: infer Input } ? (input: Asked<Input>) => void : never;
type DeclaredInputs<Types> = Types extends { extra: { input: infer Input } } ? (input: Input) => void : never;
type DeclaredOutput<Types> = Types extends { extra: { output: infer Output } } ? Output : never;
type AllOf<Takers> = [Takers] extends [(input: infer Input) => void] ? Input : never;

type MethodNames<Value> = {
  [Name in keyof Value]-?: IsAny<Value[Name]> extends true
    ? never
    : Value[Name] extends (...args: never[]) => unknown
      ? Name
      : never;
}[keyof Value];

/** Callers pass a DTO's data, without its methods. In an object literal's type, a function is data too. */
type DataOf<Params> = Params extends readonly unknown[] | Record<string, unknown>
  ? Params
  : Params extends object
    ? [MethodNames<Params>] extends [never]
      ? Params
      : Omit<Params, MethodNames<Params>> & Partial<Params>
    : Params;

/**
 * What `run` takes for this operation: whatever all of its methods' contexts ask for.
 *
 * @example
 * const params: ParamsOf<CreateProfile> = { email: 'ada@example.com' };
 */
export type ParamsOf<Operation> = [DeclaredInputs<TypesOf<Operation>>] extends [never]
  ? DataOf<AllOf<Inputs<TypesOf<Operation>>>>
  : AllOf<DeclaredInputs<TypesOf<Operation>>>;

/**
 * The type of `result.output`: the declared one, or else what the step named `output` returns.
 *
 * @example
 * type Created = OutputOf<CreateProfile>;
 */
export type OutputOf<Operation> = Operation extends { output(...args: never[]): infer Returned }
  ? [DeclaredOutput<TypesInMethods<Operation>>] extends [never]
    ? Settled<Returned>
    : DeclaredOutput<TypesInMethods<Operation>>
  : [DeclaredOutput<TypesOf<Operation>>] extends [never]
    ? unknown
    : DeclaredOutput<TypesOf<Operation>>;

/** The arguments after the operation. Params may be left out when `{}` would do. */
export type RunArguments<Target, Options extends unknown[] = []> =
  Record<never, never> extends ParamsOf<InstanceOf<Target>>
    ? [params?: ParamsOf<InstanceOf<Target>>, ...Options]
    : [params: ParamsOf<InstanceOf<Target>>, ...Options];
