import type { Dictionary } from '../support/objects';
import type { Rule, RuleArguments } from './libraries';
import type { Issue, ValidationOptions } from './schema';

export type Wording = Pick<Issue, 'message' | 'args'>;

const TOKEN = /\$(?:constraint(\d+)|value|property|target)/g;
/** nestjs-i18n writes a message as `key|{"value":"what was sent",...}`, for its own exception filter to take apart. */
const I18N_MESSAGE = /^([^|]+)\|(\{(?:".*)?\})$/s;

export function wordingOf(message: Rule['message'], args: RuleArguments): Wording {
  const template = (typeof message === 'function' ? message(args) : message) || '$property is invalid';
  const { property, value, constraints, object: target } = args;
  const facts = { property, value, constraints, target };
  return i18nWording(template, facts) ?? { message: fillTokens(template, args), args: facts };
}

export function i18nWording(template: string, facts: Dictionary): Wording | undefined {
  const [, message, json] = I18N_MESSAGE.exec(template) ?? [];
  if (message === undefined) return undefined;
  try {
    return { message, args: { ...facts, ...(JSON.parse(json as string) as Dictionary) } };
  } catch {
    // class-validator fills in tokens inside the JSON too, which can break it.
    return { message, args: facts };
  }
}

/** The issues as a run gets them: in their final words, and without what was sent. */
export function translated(issues: readonly Issue[], { translate }: ValidationOptions): Issue[] {
  return issues.map(({ args = {}, ...issue }) => {
    const message = translate?.(issue.message, { key: issue.key, code: issue.details?.code, args });
    return typeof message === 'string' && message !== '' ? { ...issue, message } : issue;
  });
}

/** One pass, so that a token or a `$&` in the user's own text stays text. */
function fillTokens(template: string, args: RuleArguments): string {
  return template.replace(TOKEN, (token, position: string | undefined) => {
    if (token === '$property') return args.property;
    if (token === '$target') return args.targetName;
    if (token === '$value')
      return ['string', 'number', 'boolean'].includes(typeof args.value) ? `${args.value}` : token;
    const index = Number(position) - 1;
    return args.constraints && index in args.constraints ? describe(args.constraints[index]) : token;
  });
}

function describe(constraint: unknown): string {
  if (Array.isArray(constraint)) return constraint.join(', ');
  return String(typeof constraint === 'symbol' ? constraint.description : constraint);
}
