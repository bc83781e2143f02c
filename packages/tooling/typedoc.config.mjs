import { readFileSync } from 'node:fs';
import { Application } from 'typedoc';

const NOT_EXPORTED = 'Supporting types';

const manifest = JSON.parse(readFileSync(new URL('../../package.json', import.meta.url), 'utf8'));
/** The name by which users import each entry point, by its source file: `core/src/index` is `opera-steps`. */
const entries = new Map(
  Object.entries(manifest.exports)
    .filter(([path]) => path !== './package.json')
    .map(([path, entry]) => [
      /dist\/(.*)\.d\.ts/.exec((entry.require ?? entry).types)[1],
      manifest.name + path.slice(1),
    ]),
);

function nameModules(app) {
  app.converter.on('resolveBegin', ({ project }) => {
    for (const module of project.children)
      module.name = entries.get(module.name) ?? entries.get(`${module.name}/index`) ?? module.name;
  });
}

/** TypeDoc's own check would also ask for a comment on each supporting type. */
function requireComments(app) {
  const isDocumented = (item) =>
    item.hasComment() || item.signatures?.some(isDocumented) || item.variant === 'reference';
  app.on(Application.EVENT_VALIDATE_PROJECT, (project) => {
    for (const item of project.children.flatMap((module) => module.children ?? [])) {
      if (item.name !== NOT_EXPORTED && !isDocumented(item))
        app.logger.validationWarning(`${item.getFriendlyFullName()} has no TSDoc.`);
    }
  });
}

export default {
  name: manifest.name,
  entryPoints: [...entries.keys()].map((source) => `../${source}.ts`),
  tsconfig: '../tsconfig.json',
  out: '../../reference',
  readme: 'none',
  // Some options and fields are described on types that a public signature uses, but that no entry point exports.
  plugin: ['typedoc-plugin-missing-exports', nameModules, requireComments],
  internalModule: NOT_EXPORTED,
  excludeExternals: true,
  // The plugin would otherwise follow the types of private fields into the runner's internals.
  externalPattern: [
    '**/node_modules/**',
    '**/src/**/{call,settings,attached,job-watcher,queue-connection,job-data,new-job,queue}.ts',
  ],
  disableSources: true,
  useFirstParagraphOfCommentAsSummary: true,
  navigation: { includeFolders: false },
  // `typecheck` reports the compiler's errors.
  skipErrorChecking: true,
  treatWarningsAsErrors: true,
};
