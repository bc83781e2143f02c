import type { Engine } from '../run/engine';

const services = new WeakMap<Engine, WeakMap<object, object>>();

/** A worker runs a method operation's saved rollback on the instance of its class that was attached last. */
export function noteAttached(engine: Engine, Class: object, service: object): void {
  services.set(engine, (services.get(engine) ?? new WeakMap<object, object>()).set(Class, service));
}

export function attachedTo(engine: Engine, Class: object): object | undefined {
  return services.get(engine)?.get(Class);
}
