import { typeError } from '../support/errors';

/** What a bundled adapter tells the Nest module about making the library's own object join transactions. */
export interface InPlaceSupport {
  /** As in `prismaAdapter`. */
  readonly adapterName: string;
  /** Whether this is the library's own object, which joins only in place. */
  isSource(value: unknown): boolean;
  /** The application's object whose methods `client` inherits, Nest's lifecycle hooks among them. */
  readonly service?: object;
  /** The `inPlace` option, if it was ever given. */
  option: boolean | undefined;
  /** Whether the Nest module calls `join` when the option was not given. */
  readonly isDefaultUnderNest?: boolean;
  /** Redirects the library's own object. It is called at most once. */
  join(): void;
}

/** By each adapter's `client`, which a wrapper around the adapter keeps too. */
export const inPlaceSupport: WeakMap<object, InPlaceSupport> = new WeakMap();

export function setInPlace(support: InPlaceSupport, option: boolean | undefined): void {
  if (option === undefined || option === support.option) return;
  if (support.option) {
    throw typeError(
      `${support.adapterName} got inPlace: false, but this database already joins transactions in place. ` +
        'One database has one adapter, so give the option the same value everywhere.',
    );
  }
  if (option) support.join();
  support.option = option;
}
