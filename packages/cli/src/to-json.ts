import { escapeControls } from '../../core/src/internal/cli';

/** JSON that is safe to show in a terminal, with a final newline. */
export function toJson(value: unknown, indent?: number): string {
  return `${JSON.stringify(value, null, indent).split('\n').map(escapeControls).join('\n')}\n`;
}
