import { dirname, join } from 'node:path';
import { rollup } from 'rollup';

/**
 * Joins the core's ES modules, given as text by path, into one CommonJS file, `core.js`: Node spends longer on finding
 * a hundred files than on running them. The index and each `internal/` list become small files over it, so there is
 * one copy. Nothing is minified, which keeps stack traces readable. Resolves to the text of each file, by path.
 */
export async function bundleCore(modules, folder) {
  const nameOf = (path) => path.slice(folder.length + 1, -'.js'.length);
  const entries = [...modules.keys()].filter((path) => /^(index|internal\/\w+)$/.test(nameOf(path)));
  const bundle = await rollup({
    input: Object.fromEntries(entries.map((path) => [nameOf(path), path])),
    external: (id, importer) => importer !== undefined && !id.startsWith('.') && !modules.has(id),
    plugins: [
      {
        resolveId: (id, importer) => (importer ? join(dirname(importer), `${id}.js`).replaceAll('\\', '/') : id),
        load: (path) => modules.get(path),
      },
    ],
    onwarn({ message }) {
      throw new Error(message);
    },
  });
  const isUnderIndex = (path, infoOf) => {
    const above = new Set(infoOf(path).importers);
    for (const importer of above) infoOf(importer).importers.forEach((next) => above.add(next));
    return above.has(`${folder}/index.js`);
  };
  const { output } = await bundle.generate({
    format: 'cjs',
    esModule: true,
    generatedCode: { constBindings: true },
    hoistTransitiveImports: false,
    chunkFileNames: '[name].js',
    // What only other entries need stays with them. Users would load it, and their bundlers look for Nest's packages.
    manualChunks: (path, { getModuleInfo }) => (isUnderIndex(path, getModuleInfo) ? 'core' : undefined),
  });
  return new Map(output.map(({ fileName, code }) => [join(folder, fileName), code]));
}
