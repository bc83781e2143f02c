export { clientFor } from './client-for';
export type { DatabaseAdapter } from './database-adapter';
export { pgAdapter } from './pg';
export { typeormAdapter } from './typeorm';
