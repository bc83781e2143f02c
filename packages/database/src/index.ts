export { clientFor } from './client-for';
export { clsAdapter } from './cls';
export type { DatabaseAdapter } from './database-adapter';
export { drizzleAdapter } from './drizzle';
export { knexAdapter } from './knex';
export { kyselyAdapter } from './kysely';
export { pgAdapter } from './pg';
export { prismaAdapter } from './prisma';
export { typeormAdapter } from './typeorm';
