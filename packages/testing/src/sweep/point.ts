import type { ProbePoint } from '../../../core/src/internal/testing';

/** A transaction may be named after its only step, so the path alone does not tell them apart. */
export const idOf = ({ kind, path }: ProbePoint): string => `${kind} ${path}`;

/** `/pay/1:ChargeCard/capture` reads `pay > ChargeCard (2) > capture`. */
export function nameOfPoint({ kind, name, path }: ProbePoint): string {
  const way = path
    .slice(0, -name.length)
    .split('/')
    .filter(Boolean)
    .map((part) => part.replace(/^(\d+):(.*)/, (_, index: string, inner: string) => numbered(inner, Number(index))));
  return [...way, kind === 'commit' ? `COMMIT ${name}` : name].join(' > ');
}

function numbered(name: string, index: number): string {
  return index === 0 ? name : `${name} (${index + 1})`;
}

/** At a COMMIT it is a serialization failure, so that a transaction with `retry` is made to use it. */
export function injectedFault({ kind }: Pick<ProbePoint, 'kind'>): Error {
  return Object.assign(new Error('fault injected by the sweep'), kind === 'commit' && { code: '40001' });
}
