/** Markup that is known to be ours. Everything else that goes into a page is escaped. */
export class Markup {
  readonly source: string;

  constructor(source: string) {
    this.source = source;
  }
}

type Content = string | number | false | undefined | Markup | readonly Content[];

/** A template whose values are text, unless they are `Markup` already. Attributes must be quoted. */
export function markup(parts: TemplateStringsArray, ...values: Content[]): Markup {
  return new Markup(parts.map((part, index) => part + render(values[index])).join(''));
}

function render(content: Content): string {
  if (content === undefined || content === false) return '';
  if (content instanceof Markup) return content.source;
  if (typeof content === 'object') return content.map(render).join('');
  return String(content).replace(/[&<>"']/g, (special) => `&#${special.charCodeAt(0)};`);
}

const TONES = new Set(['ok', 'partial', 'invalid', 'failed', 'aborted', 'retried']);

/** The class that gives a status its colour. */
export function toneOf(status: string): string {
  return TONES.has(status) ? `is-${status}` : 'is-crashed';
}
