import { Logger } from '@nestjs/common';
import type { WarningCode } from '../../core/src/internal/nestjs.js';

export function logWarning(code: WarningCode, message: string): void {
  new Logger('Operations').warn(`${message} [${code}]`);
}
