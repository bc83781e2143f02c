import { Injectable, ServiceUnavailableException } from '@nestjs/common';

/** Stands for a mail provider, with addresses that make it fail. */
@Injectable()
export class Mailer {
  async verify(email: string): Promise<void> {
    if (email.endsWith('@busy.example')) throw new ServiceUnavailableException('Try again later.');
    if (email.endsWith('@broken.example')) throw new Error('The mail provider hung up.');
  }
}
