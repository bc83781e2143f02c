// The parts of class-validator and class-transformer that are used, typed here so that no .d.ts file names them.
import type { Dictionary } from '../support/objects';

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
  readonly options?: { readonly groups?: readonly string[]; readonly name?: string };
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
  getExposedMetadatas(target: Class): { propertyName: string }[];
  getExcludedMetadatas(target: Class): { propertyName: string }[];
  getExposedProperties(target: Class, way: number): string[];
  getExcludedProperties(target: Class, way: number): string[];
  getStrategy(target: Class): string;
}

interface Libraries {
  readonly validator: ValidatorStorage;
  readonly transformer: TransformerStorage;
}

/** class-transformer's `TransformationType.PLAIN_TO_CLASS`. */
export const PLAIN_TO_CLASS = 0;

let loaded: Libraries | undefined;

/** The two libraries' metadata, loaded on first use. */
export function libraries(): Libraries {
  return (loaded ??= load());
}

function load(): Libraries {
  let validator, transformer, storage;
  try {
    /* eslint-disable @typescript-eslint/no-require-imports -- lazy, and literal so that bundlers can follow them */
    validator = require('class-validator') as { getMetadataStorage(): ValidatorStorage };
    transformer = require('class-transformer') as { Expose(): (target: object, property: string) => void };
    storage = require('class-transformer/cjs/storage') as { defaultMetadataStorage: TransformerStorage };
    /* eslint-enable @typescript-eslint/no-require-imports */
  } catch (cause) {
    throw new Error(
      'A DTO class needs class-validator and class-transformer, and they could not be loaded. ' +
        'Run: npm install class-validator class-transformer',
      { cause },
    );
  }
  // A bundler may give the application another build of class-transformer, whose decorators would go unseen.
  class Probe {}
  transformer.Expose()(Probe.prototype, 'probe');
  if (!storage.defaultMetadataStorage.findExposeMetadata(Probe, 'probe')) {
    throw new Error("class-transformer is loaded twice. Mark it as external in the bundler's settings.");
  }
  return { validator: validator.getMetadataStorage(), transformer: storage.defaultMetadataStorage };
}
