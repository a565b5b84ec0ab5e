// Lets Node import the tests. They run against the server as built in dist/, which is what users run.
// The tests themselves, and the console's modules that they import, are compiled as they are loaded.
import fs from 'node:fs';
import { fileURLToPath } from 'node:url';
import { transformFile } from '@swc/core';

const ROOT = new URL('../../../', import.meta.url).href;
const SERVER_SOURCE = /^(apps\/(?!console\/)|libs\/|bench\/)/;

const isTypeScript = (url) => new URL(url).pathname.endsWith('.ts');

export function resolve(specifier, context, next) {
  const { parentURL } = context;
  if (!specifier.startsWith('.') || !isTypeScript(parentURL)) return next(specifier, context);
  const url = new URL(specifier, parentURL).href;
  const place = url.slice(ROOT.length);
  if (SERVER_SOURCE.test(place)) return next(`${ROOT}dist/${place}`, context);
  const source = url.replace(/\.js$/, '.ts');
  return next(fs.existsSync(new URL(source)) ? source : url, context);
}

export async function load(url, context, next) {
  if (!isTypeScript(url)) return next(url, context);
  const { code } = await transformFile(fileURLToPath(url), { sourceMaps: 'inline' });
  return { format: 'module', source: code, shortCircuit: true };
}
