import type { CallHandler, ExecutionContext, NestInterceptor } from '@nestjs/common';
import { Observable } from 'rxjs';
import type { Operations } from '../container/operations.js';
import { withCaller } from '../container/request-scope.js';
import type { OperationsModuleOptions } from '../options.js';
import { Responder } from './responder.js';

/** Keeps the request at hand for request-scoped operations, and maps the handler's Result. */
export class ResultInterceptor implements NestInterceptor {
  constructor(
    private readonly options: OperationsModuleOptions,
    private readonly operations: Operations,
  ) {}

  intercept(context: ExecutionContext, next: CallHandler<unknown>): Observable<unknown> {
    const values = this.operations.needRequest
      ? new Observable((subscriber) => withCaller(context, () => next.handle().subscribe(subscriber)))
      : next.handle();
    return this.options.respond === false ? values : new Responder(this.options, context.getType()).stream(values);
  }
}
