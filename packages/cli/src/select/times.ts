import { CliError } from '../exit';

const MILLISECONDS: Record<string, number> = { ms: 1, s: 1000, m: 60_000, min: 60_000, h: 3_600_000, d: 86_400_000 };
const DURATION = /^(\d+\.?\d*|\.\d+) ?(ms|s|m|min|h|d)?$/;
const MOMENT = /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d(?::\d\d(?:\.\d+)?)?) ?(Z|UTC|[+-]\d\d:?\d\d)?)?$/;

export function parseDuration(text: string): number {
  const [, amount, unit = 'ms'] = DURATION.exec(text.trim().toLowerCase()) ?? [];
  if (amount === undefined) throw new CliError(`--slower-than needs a time such as 250ms, 1.5s or 2m, not "${text}".`);
  return Number(amount) * (MILLISECONDS[unit] ?? 1);
}

/** A moment, or so long ago. One with no zone is in UTC, as every time that the command prints is. */
export function parseTime(flag: string, text: string): number {
  const ago = text.trim().toLowerCase().replace(/ ago$/, '');
  if (DURATION.exec(ago)?.[2]) return Date.now() - parseDuration(ago);

  const [, day, time = '00:00', zone = 'Z'] = MOMENT.exec(text.trim().toUpperCase()) ?? [];
  const moment = Date.parse(`${day}T${time}${zone.replace('UTC', 'Z')}`);
  // `Date.parse` takes the 30th of February for a day in March.
  if (day && !Number.isNaN(moment) && new Date(day).toISOString().startsWith(day)) return moment;
  throw new CliError(`--${flag} needs a time such as 2026-03-01T14:30 (UTC), or 2h for two hours ago, not "${text}".`);
}
