import { typeormAdapter } from 'opera-steps/database';
import type * as Typeorm from 'typeorm';
import type { Library } from './describe-adapter';
import type { Database } from './servers';

export async function typeormLibrary(
  { DataSource, EntitySchema }: typeof Typeorm,
  database: Database,
  url: string,
): Promise<Library<Typeorm.EntityManager> & { dataSource: Typeorm.DataSource }> {
  const entities = [new EntitySchema({ name: 'notes', columns: { name: { type: String, primary: true } } })];
  const dataSource = new DataSource(
    database === 'sqlite' ? { type: 'sqljs', entities } : { type: database, url, entities },
  );
  await dataSource.initialize();
  return {
    dataSource,
    adapter: typeormAdapter(dataSource),
    execute: (manager, sql) => manager.query(sql),
    prepareInsert(manager, name) {
      const builder = manager.getRepository('notes').createQueryBuilder().insert().values({ name });
      return () => builder.execute();
    },
    nest: (manager, work) => manager.transaction(work),
    select: (sql) => dataSource.query(sql),
    close: () => dataSource.destroy(),
  };
}
