// Node takes longer to find and link `calc`'s several hundred modules than to run most calculations.
import fs from 'node:fs';
import path from 'node:path';
import { PURE } from './layers.js';

/** `#values` stays outside, so that its errors are of the classes that the command catches. */
const BUNDLED_LIBRARIES = PURE.filter((name) => name !== 'values').map((name) => `#${name}`);
const PACKAGE_FOLDER = /^.*node_modules[\\/](@[^\\/]+[\\/])?[^\\/]+/;

/** The licences of the packages that a chunk holds code of, which must go with each copy. */
function licencesOf({ moduleIds }) {
  const folders = new Set(moduleIds.flatMap((id) => PACKAGE_FOLDER.exec(id)?.[0] ?? []));
  const texts = [...folders].sort().flatMap((folder) =>
    fs
      .readdirSync(folder)
      .filter((name) => /^(licen[cs]e|notice)/i.test(name))
      .map((name) => fs.readFileSync(path.join(folder, name), 'utf8')),
  );
  return [...new Set(texts)].map((text) => `/*\n${text.replaceAll('*/', '* /')}*/`).join('\n');
}

/** Replaces a compiled module with one that holds all that it imports. */
export async function bundleInPlace(file) {
  const { build } = await import('rolldown');
  await build({
    input: file,
    platform: 'node',
    tsconfig: false,
    external: (name) => name.startsWith('#') && !BUNDLED_LIBRARIES.includes(name),
    output: { dir: path.dirname(file), comments: false, postFooter: licencesOf },
  });
}
