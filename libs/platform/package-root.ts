import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

/** A path inside the installed package, whether this runs from its source or from dist/. */
export function packagePath(...parts: string[]): string {
  let folder = path.dirname(fileURLToPath(import.meta.url));
  while (!fs.existsSync(path.join(folder, 'package.json'))) folder = path.dirname(folder);
  return path.join(folder, ...parts);
}
