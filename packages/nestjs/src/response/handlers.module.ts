import { Global, Inject, Module, type NestModule } from '@nestjs/common';
import { ApplicationConfig, HttpAdapterHost, ModulesContainer } from '@nestjs/core';
import { Operations } from '../container/operations.js';
import { isSingleton, wrappersOf } from '../container/providers.js';
import { OPTIONS, type OperationsModuleOptions } from '../options.js';
import { type Handler, handlersOf, setInnermostInterceptor, shadowRoute } from './handlers.js';
import { ProblemFilter } from './problem.filter.js';
import { Responder } from './responder.js';
import { ResultInterceptor } from './result.interceptor.js';

/**
 * Puts the mapping of Results directly around each handler, so that everything else in Nest sees only the output
 * or an exception.
 *
 * An interceptor does that on every transport, but a route's first interceptor costs more than a whole run, and
 * would be paid by routes that run nothing. So while Nest registers the routes of a singleton controller, which it
 * does between `configure` and `onModuleInit`, it is shown methods that map their own Results. Afterwards the
 * controller is as it was, and a direct call returns the Result.
 */
@Global()
@Module({})
export class OperationsHandlersModule implements NestModule {
  readonly #routes: Handler[];
  readonly #interceptor: ResultInterceptor;
  readonly #restores: (() => void)[] = [];

  constructor(
    @Inject(OPTIONS) private readonly options: OperationsModuleOptions,
    @Inject(Operations) private readonly operations: Operations,
    @Inject(ModulesContainer) modules: ModulesContainer,
    @Inject(ApplicationConfig) config: ApplicationConfig | undefined,
    @Inject(HttpAdapterHost) adapterHost: HttpAdapterHost,
  ) {
    // Added before any of the application's, which makes it the last that Nest tries.
    // In early releases of Nest 10, an application with no server has no config.
    config?.addGlobalFilter(new ProblemFilter(adapterHost));

    const handlers = handlersOf(wrappersOf(modules));
    this.#routes = handlers.filter(({ isRoute }) => isRoute);
    this.#interceptor = new ResultInterceptor(options, operations);
    // Other transports bind their handlers before any hook is called.
    for (const handler of handlers) if (!handler.isRoute) setInnermostInterceptor(handler, this.#interceptor);
  }

  configure(): void {
    const canShadow = ({ owner }: Handler) => isSingleton(owner) && Object.isExtensible(owner.instance);
    const isPlain = (route: Handler) => !this.operations.needRequest && canShadow(route);
    // Controllers can inherit one method, and the interceptor must stay on it if any of them needs it.
    const plain = this.#routes.filter(isPlain);
    for (const route of plain) setInnermostInterceptor(route, undefined);
    if (this.options.respond !== false) {
      const responder = new Responder(this.options, 'http');
      for (const route of plain) this.#restores.push(shadowRoute(route, responder));
    }
    for (const route of this.#routes) if (!isPlain(route)) setInnermostInterceptor(route, this.#interceptor);
  }

  onModuleInit(): void {
    for (const restore of this.#restores.splice(0)) restore();
  }
}
