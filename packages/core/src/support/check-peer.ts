import { setupError } from './errors';

/**
 * Stops an entry point from loading beside a package that is too old for it. The manifest takes any version of such a
 * package, so that it never blocks the install of someone who does not use that entry point.
 *
 * `isRecentEnough` should test for an export: a bundle has no package.json to read a version from.
 */
export function checkPeer(entry: string, peer: string, oldest: string, isRecentEnough: boolean): void {
  if (isRecentEnough) return;
  throw setupError(
    `opera-steps/${entry} needs ${peer} ${oldest} or later, and an older one is installed. ` +
      `Upgrade ${peer}; the rest of opera-steps works without that.`,
  );
}
