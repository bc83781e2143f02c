import { PrismaMariaDb } from '@prisma/adapter-mariadb';
import { PrismaPg } from '@prisma/adapter-pg';
import { prismaClass } from './prisma-class.cjs';

export function prismaOn(url: string, timeout?: number) {
  const isMysql = url.startsWith('mysql');
  const PrismaClient = prismaClass(isMysql ? 'mysql' : 'postgresql');
  const adapter = isMysql
    ? new PrismaMariaDb(url.replace('mysql', 'mariadb'))
    : new PrismaPg({ connectionString: url, query_timeout: timeout });
  return new PrismaClient({ adapter, transactionOptions: { maxWait: 30_000, timeout: 30_000 } });
}
