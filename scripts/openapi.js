// Writes docs/openapi.json, and the console's types from it. With --check, fails if either is outdated.
import fs from 'node:fs';
import path from 'node:path';
import openapiTypes, { astToString } from 'openapi-typescript';

process.env.INDEXDESK_BUILD = 'server';
await import('./build.js');
const { Clock, Config } = await import('#platform');
const { createApi } = await import('../dist/apps/api/api.js');
const { openApiDocument } = await import('../dist/apps/api/http/openapi.js');

// The application is only described, never started, so nothing connects to this address.
const app = await createApi(new Config({ DATABASE_URL: 'postgresql://unused' }), new Clock());
const document = openApiDocument(app);
const json = `${JSON.stringify(document, null, 2)}\n`;
// The console's client throws on an answer that opens a sign-off, so no caller gets one as data.
for (const operation of Object.values(document.paths).flatMap(Object.values)) {
  if (['always', 'by-effect'].includes(operation['x-sign-off']?.needs)) {
    delete operation.responses[202];
  }
}
const types = astToString(
  await openapiTypes(JSON.stringify(document), { rootTypes: true, rootTypesNoSchemaPrefix: true }),
);
const files = {
  'docs/openapi.json': json,
  'apps/console/src/api/schema.generated.ts': `// Written by npm run openapi.\n${types}`,
};

for (const [file, content] of Object.entries(files)) {
  if (!process.argv.includes('--check')) {
    fs.mkdirSync(path.dirname(file), { recursive: true });
    fs.writeFileSync(file, content);
  } else if (!fs.existsSync(file) || fs.readFileSync(file, 'utf8') !== content) {
    console.error(`${file} does not match the code. Run npm run openapi.`);
    process.exitCode = 1;
  }
}
