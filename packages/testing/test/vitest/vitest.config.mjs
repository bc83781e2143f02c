export default {
  test: { include: ['kit.check.mjs'], pool: 'threads', cache: false, server: { deps: { external: [/\/dist\//] } } },
};
