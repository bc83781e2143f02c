// The parts of class-validator and class-transformer that are used, typed here so that no .d.ts file names them.
import 'reflect-metadata';
import { setupError } from '../../support/errors';
import type { Dictionary } from '../../support/objects';

export type Class = new () => object;

export interface RuleArguments {
  readonly targetName: string;
  readonly property: string;
  readonly object: object;
  readonly value: unknown;
  readonly constraints: readonly unknown[] | undefined;
}

export type Condition = (object: object, value: unknown) => unknown;

/** One class-validator decorator on one property. */
export interface Rule {
  readonly type: string;
  /** Missing in older versions. */
  readonly name?: string;
  readonly propertyName: string;
  readonly constraintCls?: Class;
  readonly constraints?: readonly unknown[];
  readonly message?: string | ((args: RuleArguments) => string);
  readonly each?: boolean;
  readonly context?: unknown;
  readonly validateIf?: Condition;
}

export interface Constraint {
  readonly name?: string;
  /** A getter that asks class-validator's current container, so it must be read at each use. */
  readonly instance: {
    validate(value: unknown, args: RuleArguments): unknown;
    defaultMessage?(args: RuleArguments): string;
  };
}

export interface ValidatorStorage {
  getTargetValidationMetadatas(
    target: Class,
    schema: undefined,
    always: boolean,
    strictGroups: boolean,
    groups?: readonly string[],
  ): Rule[];
  getTargetValidatorConstraints(target: Class | undefined): Constraint[];
}

export interface TypeMetadata {
  readonly reflectedType?: Class;
  readonly typeFunction?: (help: { newObject: object; object: unknown; property?: string }) => Class | undefined;
  readonly options?: {
    readonly discriminator?: { property: string; subTypes: readonly { name: unknown; value: Class }[] };
    readonly keepDiscriminatorProperty?: boolean;
  };
}

export type TransformFunction = (params: {
  value: unknown;
  key: string;
  obj: object;
  type: number;
  options: Dictionary;
}) => unknown;

interface Grouped {
  readonly options?: { readonly groups?: readonly string[]; readonly name?: string; readonly toClassOnly?: boolean };
}

interface TransformerStorage {
  readonly _typeMetadatas: Map<unknown, Map<string, unknown>>;
  readonly _transformMetadatas: Map<unknown, Map<string, unknown>>;
  findTypeMetadata(target: Class, property: string): TypeMetadata | undefined;
  findExposeMetadata(target: Class, property: string): Grouped | undefined;
  findTransformMetadatas(
    target: Class,
    property: string,
    way: number,
  ): (Grouped & { transformFn: TransformFunction })[];
  getExposedMetadatas(target: Class): (Grouped & { propertyName: string })[];
  getExcludedMetadatas(target: Class): { propertyName: string }[];
  getExposedProperties(target: Class, way: number): string[];
  getExcludedProperties(target: Class, way: number): string[];
  getStrategy(target: Class): string;
}

interface Transformer {
  plainToInstance(type: Class, plain: object, options: Dictionary): object;
  Type(typeFunction: () => unknown): PropertyDecorator;
  Transform(transform: TransformFunction): PropertyDecorator;
}

interface Libraries {
  readonly classValidator: Dictionary;
  readonly validator: ValidatorStorage;
  readonly classTransformer: Transformer;
  /** It is private to class-transformer, and so may be out of reach. */
  readonly transformer: TransformerStorage | undefined;
}

/** class-transformer's `TransformationType.PLAIN_TO_CLASS`. */
export const PLAIN_TO_CLASS = 0;

let loaded: Libraries | undefined;

/** The two libraries and their metadata, loaded on first use. */
export function libraries(): Libraries {
  return (loaded ??= load());
}

/* eslint-disable @typescript-eslint/no-require-imports -- lazy, and literal so that bundlers can follow them */
function load(): Libraries {
  let classValidator, classTransformer;
  try {
    classValidator = require('class-validator') as { getMetadataStorage(): ValidatorStorage };
    classTransformer = require('class-transformer') as Transformer;
  } catch (cause) {
    throw setupError(
      'A DTO class needs class-validator and class-transformer, and they could not be loaded. ' +
        'Run: npm install class-validator class-transformer',
      { cause },
    );
  }
  const validator = classValidator.getMetadataStorage();
  return { classValidator, validator, classTransformer, transformer: storageOf(classTransformer) };
}

/** Loads class-transformer alone, since an application may serialize with it and validate with something else. */
export function loadTransformerStorage(): TransformerStorage | undefined {
  return storageOf(require('class-transformer') as Transformer);
}

/** class-transformer ships three builds, each with its own storage, and a bundler may have picked any. */
function storageOf({ Type, Transform }: Transformer): TransformerStorage | undefined {
  class Probe {}
  Type(() => Probe)(Probe.prototype, 'probe');
  Transform(({ value }) => value)(Probe.prototype, 'probe');

  for (const build of ['cjs', 'esm5', 'esm2015']) {
    try {
      const { defaultMetadataStorage: storage } = (
        build === 'cjs'
          ? require('class-transformer/cjs/storage')
          : build === 'esm5'
            ? require('class-transformer/esm5/storage')
            : require('class-transformer/esm2015/storage')
      ) as { defaultMetadataStorage: TransformerStorage };
      if (storage._typeMetadatas.has(Probe) && storage._transformMetadatas.has(Probe)) return storage;
    } catch {
      // Not there, or not laid out as expected: `plainToInstance` can do without it.
    }
  }
  return undefined;
}
