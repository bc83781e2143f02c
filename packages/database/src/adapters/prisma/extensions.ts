import { propertyOf, setupError } from '../../../../core/src/internal/database';
import type { RequestRouter, Target } from './request-router';
import {
  type Extension,
  type ExtensionNode,
  isLazy,
  type Lazy,
  type Prisma,
  type Request,
  type Requests,
  UNSUPPORTED,
} from './types';

type Method = (...args: unknown[]) => unknown;

/** How many levels down the functions are, in each component of an extension. */
const DEPTHS: Record<string, number | undefined> = { client: 1, model: 2, query: 2, result: 3 };
const IS_PROXY = Symbol('proxy');

function mapValues(object: object, map: (value: unknown, key: string) => unknown): Extension {
  return { ...object, ...Object.fromEntries(Object.entries(object).map(([key, value]) => [key, map(value, key)])) };
}

function extensionsOf({ _extensions: list }: Prisma): Extension[] {
  const found: Extension[] = [];
  for (let node: ExtensionNode | undefined = list.head; node; node = node.previous) found.unshift(node.extension);
  if (found.length === 0 && !list.isEmpty()) throw setupError(UNSUPPORTED);
  return found;
}

/** Whether this is the PrismaClient or one that the application has extended from it, as opposed to one of ours. */
export function isPlainClientOf(original: Prisma, value: unknown): boolean {
  return propertyOf(value, '_originalClient') === original && !(IS_PROXY in (value as object));
}

/** Builds Prisma clients whose queries go to the target's transaction, including those that extensions make. */
export class ClientProxies {
  readonly #requests: Requests;

  constructor(
    private readonly router: RequestRouter,
    private readonly target: Target,
    /** Called with each extension that the user applies to a proxy. */
    private readonly onExtend?: (extension: Extension) => void,
  ) {
    this.#requests = router.requests(router.original, target);
  }

  /** Builds a proxy that has the same extensions as `prisma`. */
  of(prisma: Prisma): Prisma {
    const bare = this.#extend(this.router.original._appliedParent, { name: 'opera-steps' });
    return extensionsOf(prisma).reduce((client, extension) => this.#extend(client, extension), bare);
  }

  #extend(client: Prisma, extension: Extension): Prisma {
    const followed = mapValues(extension, (part, name) => this.#wrapPart(part, DEPTHS[name] ?? 0));
    const extended = this.router.original.$extends.call(client, followed);
    const $extends: Prisma['$extends'] = (further) => {
      if (typeof further === 'function') return further(extended);
      this.onExtend?.(further);
      return this.#extend(extended, further);
    };
    return override(extended, { ...this.#requests, $extends, [IS_PROXY]: true });
  }

  #wrapPart(part: unknown, depth: number): unknown {
    if (typeof part === 'function') return this.#wrap(part);
    if (depth === 0 || typeof part !== 'object' || part === null) return part;
    return mapValues(part, (member) => this.#wrapPart(member, depth - 1));
  }

  /**
   * Marks an extension's function as extension code, and also any function, lazy query or client that it returns, since
   * those run later.
   */
  #wrap(value: unknown): unknown {
    if (typeof value === 'function') {
      const apply = (method: Method, self: unknown, args: unknown[]): unknown =>
        this.#wrap(this.#call(() => Reflect.apply(method, self, args)));
      return new Proxy(value as Method, { apply });
    }
    if (isLazy(value)) return new Proxy(value, { get: (_, key) => this.#memberOf(value, key) });
    return isPlainClientOf(this.router.original, value) ? this.of(value as Prisma) : value;
  }

  #memberOf(query: Lazy, key: string | symbol): unknown {
    if (key !== 'then' && key !== 'catch' && key !== 'finally') return this.#wrap(Reflect.get(query, key));
    // The callbacks belong to the caller, so they must not be marked as extension code.
    return (...args: unknown[]) =>
      (this.#call(() => query.then((result) => result)) as unknown as Record<typeof key, Method>)[key](...args);
  }

  #call<T>(work: () => T): T {
    const open = this.target.current();
    return open ? this.router.extensionCode.call(work, open) : work();
  }
}

function override(client: Prisma, members: object): Prisma {
  for (const key of Reflect.ownKeys(members)) {
    Object.defineProperty(client, key, { value: Reflect.get(members, key), writable: true, configurable: true });
  }
  return client;
}

/**
 * Tracks the operations handled by extensions that were applied to `adapter.client` after the adapter was made.
 * `ctx.transaction` cannot know which of those extensions it should have, so it refuses their operations.
 */
export class LateExtensions {
  readonly #operations = new Set<string>();

  add({ query, model }: Extension): void {
    for (const [name, part] of [...Object.entries(query ?? {}), ...Object.entries(model ?? {})]) {
      const keys = typeof part === 'function' ? [name] : Object.keys(part ?? {}).map((key) => `${name}.${key}`);
      for (const key of keys) this.#operations.add(key);
    }
  }

  /** Makes `client` refuse the tracked operations. A client that is extended from it accepts them. */
  refuseOn(client: Prisma): Prisma {
    const { _request: next } = client;
    const check = (request: Request): void => this.#check(request);
    function _request(this: Prisma, request: Request): PromiseLike<unknown> {
      check(request);
      return next.call(this, request);
    }
    return override(client, { _request });
  }

  #check({ jsModelName: model, action, clientMethod }: Request): void {
    if (this.#operations.size === 0) return;
    const names = [model ? action : clientMethod, '$allOperations'];
    const prefixes = model ? ['', `${model}.`, '$allModels.'] : [''];
    if (!prefixes.some((prefix) => names.some((name) => this.#operations.has(prefix + name)))) return;
    throw setupError(
      `ctx.transaction lacks an extension that was applied to the adapter's client, and ${clientMethod} would skip ` +
        'it. Extend first, as in prismaAdapter(prisma.$extends(extension)), or query through the extended client.',
    );
  }
}
