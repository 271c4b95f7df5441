// Checks the reports of the public API in api/ against the built types. With --update, rewrites them.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Extractor, ExtractorConfig } from '@microsoft/api-extractor';

const root = join(import.meta.dirname, '..');

function isReported(folder, types, reportFileName) {
  const config = ExtractorConfig.prepare({
    configObject: {
      projectFolder: folder,
      mainEntryPointFilePath: join(folder, types),
      newlineKind: 'lf',
      compiler: {
        overrideTsconfig: {
          files: [types],
          compilerOptions: { module: 'NodeNext', target: 'ES2022', types: [], strict: true },
        },
      },
      apiReport: {
        enabled: true,
        reportFileName,
        reportFolder: join(root, 'api'),
        reportTempFolder: join(root, 'node_modules/.cache/api'),
        includeForgottenExports: true,
      },
    },
    packageJsonFullPath: join(folder, 'package.json'),
  });
  const localBuild = process.argv.includes('--update');
  const messageCallback = (message) => (message.handled = message.logLevel !== 'error');
  const { apiReportChanged, errorCount } = Extractor.invoke(config, { localBuild, messageCallback });
  return errorCount === 0 && (localBuild || !apiReportChanged);
}

for (const name of readdirSync(join(root, 'packages'))) {
  const folder = join(root, 'packages', name);
  for (const [subpath, { types }] of Object.entries(JSON.parse(readFileSync(join(folder, 'package.json'))).exports)) {
    const report = name + subpath.slice(1).replace('/', '-');
    if (!types || isReported(folder, types, report)) continue;
    console.error(`api/${report}.api.md is out of date. If the change is meant, run \`npm run api\`.`);
    process.exitCode = 1;
  }
}
