import type { TransactionAdapter, TransactionOptions } from '../../../../core/src/index';
import {
  OPENS,
  propertyOf,
  type Scope,
  SCOPE,
  TEST_TRANSACTION,
  type Testable,
  typeError,
} from '../../../../core/src/internal/database';
import {
  type AdapterOptions,
  type AdapterParts,
  adapterForMock,
  adapterOf,
  type DatabaseAdapter,
  derive,
  expectMethods,
  isMock,
} from '../../database-adapter';
import type { Session } from '../../guard/session';
import { UndoLog } from '../../undo/undo-log';
import { knexAdapter, type KnexDatabase } from '../knex/adapter';
import { wrapMethod } from '../patch';
import { finish, type Fork, forkFor, forks } from './fork';
import { findLog, type Orm, orms, redirectEntityManagers } from './routing';
import type { EntityManager } from './types';

/** An `EntityManager` of MikroORM. */
export interface MikroOrmDatabase {
  fork(): unknown;
  flush(): Promise<void>;
}

/** The session of each Knex transaction that a fork has as its transaction context. */
const sessions = new WeakMap<object, Session>();

/** Tells the application's subscribers of the outermost transaction, as MikroORM does. */
async function announce(fork: Fork): Promise<void> {
  const { em, log } = fork;
  const emit = (event: string): unknown =>
    em.getEventManager().dispatchEvent(event, { em, transaction: em.transactionContext });
  log.flush = async () => {
    await finish(fork);
    await emit('beforeTransactionCommit');
  };
  log.onEnd.push(async (isKept) => {
    if (!isKept) await emit('beforeTransactionRollback');
    await emit(isKept ? 'afterTransactionCommit' : 'afterTransactionRollback');
  });
  await emit('beforeTransactionStart');
  await emit('afterTransactionStart');
}

/** MikroORM throws a copy of the driver's error. If that error has failed the transaction, the Result would list both. */
function convertFault(em: EntityManager, session: Session | undefined, thrown: unknown): never {
  const scope = session?.settings.scope;
  if (!scope?.fault || scope.fault.cause !== thrown) throw thrown;
  scope.fault = { cause: em.getDriver().convertException(thrown) };
  throw scope.fault.cause;
}

/** MikroORM 6 sends its SQL through Knex, so the Knex adapter opens and guards the transaction. */
function connect(source: EntityManager): AdapterParts {
  const connection = source.getConnection('write');
  // Asked each time, because MikroORM makes a new Knex instance when it reconnects.
  const knex = (): DatabaseAdapter<KnexDatabase> =>
    knexAdapter(connection.getKnex?.() as KnexDatabase, orm.isInPlace ? { inPlace: true } : undefined);

  function transaction<T>(
    work: (em: unknown) => Promise<T>,
    options: TransactionOptions = {},
    outer?: unknown,
  ): Promise<T> {
    const scope = (options as { [SCOPE]?: Scope })[SCOPE];
    if (!scope) return Promise.reject(typeError("mikroOrmAdapter's transactions can be opened only by a runner."));
    const around = scope.enclosing?.innermostOn(adapter)?.participant;
    const parent = forks.get(around as object)?.em ?? client.getContext(false);
    const inFork = async (context: KnexDatabase): Promise<T> => {
      const [log, session] = [UndoLog.of(scope), scope.root.session as Session];
      sessions.set(context, session);
      const fork = forkFor({ parent, log, session }, context, findLog);
      if (scope.parent) log.flush = () => finish(fork);
      else await announce(fork);
      return work(fork.em);
    };
    return knex().transaction(inFork, options, forks.get(outer as object)?.em.transactionContext as KnexDatabase);
  }

  const adapter: TransactionAdapter = Object.defineProperties(
    { transaction },
    {
      [OPENS]: { get: knex, enumerable: true },
      [TEST_TRANSACTION]: { value: () => (knex() as unknown as Testable)[TEST_TRANSACTION](), enumerable: true },
    },
  );
  const client = derive(source, { repositoryMap: {} });
  const orm: Orm = { adapter, source, client, isInPlace: false };
  orms.set(source.config, orm);
  redirectEntityManagers(source);

  // A query that a method left running still names the transaction after its COMMIT.
  wrapMethod(connection, 'execute', (_, call, args) => {
    const session = sessions.get(args[3] as object);
    // Knex reads only `client`, but first lists the object's keys, which is slow on our proxy.
    if (session) args[3] = { client: propertyOf(args[3], 'client') };
    const send = call as () => Promise<unknown>;
    const inside = (): Promise<unknown> => send().catch((thrown: unknown) => convertFault(source, session, thrown));
    return session ? session.route(inside, () => ((args[3] = undefined), send())) : send();
  });

  const join = (): void => void ((orm.isInPlace = true), knex());
  const isSource = (value: unknown): boolean => value !== client && propertyOf(value, 'config') === source.config;
  return { adapter, client, inPlace: { adapterName: 'mikroOrmAdapter', isSource, join }, isInPlaceByDefault: true };
}

/**
 * Runs transactions on the SQL database of a MikroORM 6 entity manager. That entity manager and its repositories join
 * the current one, unless `inPlace` is false. Changes are flushed before COMMIT.
 *
 * @example
 * const runner = new OperationRunner({ transaction: mikroOrmAdapter(orm.em) });
 */
export function mikroOrmAdapter<Manager extends MikroOrmDatabase>(
  em: Manager,
  options?: AdapterOptions,
): DatabaseAdapter<Manager> {
  if (isMock(em, 'getContext')) return adapterForMock(em);
  expectMethods(em, ['fork', 'getContext'], 'mikroOrmAdapter takes an entity manager: mikroOrmAdapter(orm.em).');
  const source = em as unknown as EntityManager;
  if (!source.getConnection('write').getKnex) throw typeError('mikroOrmAdapter needs MikroORM 6 on a SQL database.');
  return adapterOf(source.config, () => connect(source), options);
}
