// Compares the built package's public types with the reports in api/. With --update, rewrites the reports.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { Extractor, ExtractorConfig } from '@microsoft/api-extractor';
import { root, scratchFolder } from './shell.mjs';

const update = process.argv.includes('--update');
const compilerOptions = { module: 'nodenext', target: 'es2022', strict: true, skipLibCheck: true, types: ['node'] };
const silent = { default: { logLevel: 'none' } };

for (const entry of ['core', 'database', 'nestjs', 'otel', 'bullmq', 'testing', 'eslint']) {
  const types = join(root, `dist/${entry}/src/index.d.ts`);
  if (!existsSync(types)) throw new Error(`${types} is missing. Build first.`);
  const config = ExtractorConfig.prepare({
    packageJsonFullPath: join(root, 'package.json'),
    configObject: {
      projectFolder: root,
      mainEntryPointFilePath: types,
      newlineKind: 'lf',
      compiler: { overrideTsconfig: { compilerOptions, files: [types] } },
      apiReport: {
        enabled: true,
        reportFileName: entry,
        reportFolder: join(import.meta.dirname, '../api'),
        reportTempFolder: scratchFolder(),
        // Types that are reachable but not exported are part of the promise too.
        includeForgottenExports: true,
      },
      messages: { extractorMessageReporting: silent, tsdocMessageReporting: silent },
    },
  });
  const messageCallback = (message) => (message.handled = message.logLevel === 'info');
  const { succeeded, apiReportChanged } = Extractor.invoke(config, { localBuild: update, messageCallback });
  if (succeeded && (update || !apiReportChanged)) console.log(`ok  the API of ${entry}`);
  else {
    console.error(`The API of ${entry} has changed. If that is meant, run this script with --update and commit.`);
    process.exitCode = 1;
  }
}
