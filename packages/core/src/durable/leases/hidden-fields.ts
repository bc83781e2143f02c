import { lineageOf } from '../../plan/marks';
import { isLiveObject } from '../../run/identity/params-digest';
import type { Run } from '../../run/run';
import { setupError } from '../../support/errors';
import { loadTransformerStorage } from '../../validation/dto/libraries';
import { lostClassOf } from '../serialization/members';

type Metadata = Map<object, Map<unknown, unknown>> | undefined;
type Storage = Record<`_${'exclude' | 'expose' | 'transform' | 'type'}Metadatas`, Metadata>;

let storage: Partial<Storage> | undefined;

function transformerStorage(): Partial<Storage> {
  try {
    return (storage ??= (loadTransformerStorage() ?? {}) as Partial<Storage>);
  } catch {
    // Without class-transformer, no class has its decorators.
    return (storage = {});
  }
}

/** DTOs have `@Expose`, `@Transform` and `@Type` for the way in, so those count only on what is sent back. */
function hidesFields(Class: unknown, isOutput: boolean): boolean {
  const { _excludeMetadatas: excluded, _exposeMetadatas: exposed, _transformMetadatas: changed } = transformerStorage();
  const kinds = isOutput ? [excluded, exposed, changed, transformerStorage()._typeMetadatas] : [excluded];
  return lineageOf(Class).some((each) => kinds.some((metadata) => metadata?.has(each)));
}

/** The instances that have passed the check, and so have been stored without their class. */
const stored = new WeakSet<object>();

/**
 * Throws if the run holds an instance that would show more once it has been stored and has lost its class. If that has
 * happened already, it first calls `onStored`.
 */
export function checkHiddenFields({ output, steps, state, caller }: Run, onStored?: () => void): void {
  for (const [values, isOutput] of [[[output], !caller] as const, [[steps, state], false] as const]) {
    // The set grows during the loop.
    const reached = new Set<unknown>(values);
    for (const value of reached) {
      if (typeof value !== 'object' || value === null || ArrayBuffer.isView(value) || isLiveObject(value)) continue;
      const name = lostClassOf(value);
      if (name && hidesFields(value.constructor, isOutput)) {
        if (stored.has(value)) onStored?.();
        throw setupError(
          `an instance of ${name} would lose its class, and with it its @Exclude, @Expose, @Transform and @Type. ` +
            `Add ${name} to the runner's \`classes\`.`,
        );
      }
      if (name) stored.add(value);
      const members = value instanceof Map || value instanceof Set ? value.values() : Object.values(value);
      for (const member of members) if (typeof member === 'object') reached.add(member);
    }
  }
}
