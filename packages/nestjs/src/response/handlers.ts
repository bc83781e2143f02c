import type { NestInterceptor } from '@nestjs/common';
import { INTERCEPTORS_METADATA, METHOD_METADATA } from '@nestjs/common/constants.js';
import { MetadataScanner } from '@nestjs/core';
import type { Wrapper } from '../container/providers.js';
import type { Responder } from './responder.js';
import { ResultInterceptor } from './result.interceptor.js';
import { type Method, shadow } from './shadow.js';

export interface Handler {
  readonly owner: Wrapper;
  readonly name: string;
  readonly method: Method;
  readonly isRoute: boolean;
}

/** The methods that a transport may call. Every transport marks its own with metadata. */
export function handlersOf(owners: readonly Wrapper[]): Handler[] {
  const scanner = new MetadataScanner();
  return owners.flatMap((owner) => {
    const prototype = (owner.isNotMetatype ? undefined : owner.metatype?.prototype) as Record<string, Method>;
    return scanner.getAllMethodNames(prototype).flatMap((name) => {
      const method = prototype[name] as Method;
      if (Reflect.getMetadataKeys(method).length === 0) return [];
      return { owner, name, method, isRoute: Reflect.hasMetadata(METHOD_METADATA, method) };
    });
  });
}

/**
 * Puts the interceptor after the method's own, in place of one that an earlier application in this process left.
 * A global one would run outside `ClassSerializerInterceptor`, and not at all in gateways and hybrid applications.
 */
export function setInnermostInterceptor({ method }: Handler, interceptor: NestInterceptor | undefined): void {
  const present = (Reflect.getMetadata(INTERCEPTORS_METADATA, method) ?? []) as unknown[];
  const others = present.filter((other) => !(other instanceof ResultInterceptor));
  if (!interceptor && others.length === present.length) return;
  Reflect.defineMetadata(INTERCEPTORS_METADATA, interceptor ? [...others, interceptor] : others, method);
}

/** Shadows the method on its singleton with one that maps Results. Returns the function that undoes that. */
export function shadowRoute({ owner, name }: Handler, responder: Responder): () => void {
  const instance = owner.instance as Record<string, Method>;
  const method = instance[name] as Method;
  return shadow(instance, name, function (...args) {
    let value;
    try {
      value = method.apply(this, args);
    } catch (thrown) {
      return responder.threw(thrown);
    }
    return responder.returned(value);
  });
}
