import type { Rule, RuleArguments } from './libraries';

const TOKEN = /\$(?:constraint(\d+)|value|property|target)/g;

/** Fills in class-validator's tokens. One pass, so that a token or a `$&` in the user's own text stays text. */
export function formatMessage(message: Rule['message'], args: RuleArguments): string {
  const template = (typeof message === 'function' ? message(args) : message) || '$property is invalid';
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
