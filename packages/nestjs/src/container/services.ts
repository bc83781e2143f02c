import type { ModulesContainer } from '@nestjs/core';
import type { OperationRunner } from '../../../core/src/index.js';
import {
  attachmentTo,
  setAttachment,
  type Settings,
  settingsBehind,
  whileBuilding,
} from '../../../core/src/internal/nestjs.js';
import type { OperationsModuleOptions } from '../options.js';
import { watchJobs } from '../response/jobs.js';
import { hookInjector, type Watcher } from './injector-hook.js';
import { classOf, hasMethodOperations, wrappersOf } from './providers.js';
import { logWarning } from '../log-warning.js';

const WARN_AFTER_MS = 5000;

const applications = new WeakMap<ModulesContainer, Services>();

/** Connects the instances of one application to its runner, from the moment that each is built. */
export class Services implements Watcher {
  readonly #seen = new WeakSet<object>();
  readonly #attachment = attachmentTo(() => this.#settings ?? (this.#waiting ??= this.#waitForRunner()));
  #scannedModules = 0;
  #hasOurModule = false;
  #hasMethodOperations = false;
  #settings: Settings | undefined;
  #failsJobs = true;
  #waiting: Promise<Settings> | undefined;
  #endWait: ((settings: Settings) => void) | undefined;

  private constructor(private readonly modules: ModulesContainer) {}

  /** Must be called before Nest builds anything. */
  static watch(): void {
    hookInjector((modules) => Services.of(modules).#ifModuleIsImported());
  }

  static of(modules: ModulesContainer): Services {
    let services = applications.get(modules);
    if (!services) applications.set(modules, (services = new Services(modules)));
    return services;
  }

  connect(runner: OperationRunner, { respond }: OperationsModuleOptions): this {
    this.#settings = settingsBehind(runner);
    this.#failsJobs = respond !== false;
    if (this.#hasMethodOperations) this.#expectMethodOperations();
    this.#endWait?.(this.#settings);
    return this;
  }

  building<T>(build: () => T): T {
    return whileBuilding(this.#attachment, build);
  }

  built(instance: unknown): void {
    if (typeof instance !== 'object' || instance === null || this.#seen.has(instance)) return;
    this.#seen.add(instance);
    watchJobs(instance, () => this.#failsJobs);
    if (!hasMethodOperations(classOf(instance))) return;
    setAttachment(instance, this.#attachment);
    this.#expectMethodOperations();
  }

  #ifModuleIsImported(): this | undefined {
    // Modules can be loaded lazily.
    if (this.#scannedModules !== this.modules.size) this.#scan();
    return this.#hasOurModule ? this : undefined;
  }

  #scan(): void {
    const wrappers = wrappersOf(this.modules);
    this.#scannedModules = this.modules.size;
    this.#hasOurModule = wrappers.some(({ token }) => token === Services);
    if (!this.#hasOurModule) return;

    for (const wrapper of wrappers) {
      if (hasMethodOperations(wrapper.metatype)) this.#expectMethodOperations();
      if (wrapper.metatype) continue;
      // A `useValue` is never built. If it is a promise that rejects, Nest reports that.
      const value: unknown = wrapper.instance;
      if (value instanceof Promise) value.then((instance) => this.built(instance), Boolean);
      else this.built(value);
    }
  }

  /**
   * Turns on AsyncLocalStorage for steps, which has a cost, once the application is known to have method operations.
   */
  #expectMethodOperations(): void {
    this.#hasMethodOperations = true;
    if (this.#settings) this.#settings.engine.hasMethodOperations = true;
  }

  /** A constructor or a factory can call a method operation while the runner still waits for its database. */
  #waitForRunner(): Promise<Settings> {
    const timer = setTimeout(warnOfWait, WARN_AFTER_MS);
    return new Promise<Settings>((resolve) => (this.#endWait = resolve)).finally(() => clearTimeout(timer));
  }
}

function warnOfWait(): void {
  logWarning(
    'long_wait',
    'An @Operation method was called while the application starts, and still waits for the runner. If the options of ' +
      'OperationsModule.forRootAsync wait for that call in turn, it will never start: take @Operation off that method.',
  );
}
