import { Injectable, Logger } from '@nestjs/common';

/** Stands in for a mail service. */
@Injectable()
export class Mailer {
  private readonly logger = new Logger('Mailer');

  async send(customerId: number, subject: string): Promise<void> {
    this.logger.log(`To customer ${customerId}: ${subject}`);
  }
}
