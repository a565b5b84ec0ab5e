// Fails if source files import each other in a circle, also through imports of types alone.
// Imports between libraries cannot form one: scripts/layers.js orders those.
import fs from 'node:fs';
import path from 'node:path';
import ts from 'typescript';

const SOURCE = /\.tsx?$/;
const GENERATED = /(^|[/.])generated[/.]/;

function sourceFilesIn(folder) {
  return fs
    .readdirSync(folder, { recursive: true })
    .map((file) => path.join(folder, file))
    .filter((file) => SOURCE.test(file) && !GENERATED.test(file));
}

/** An import names the compiled file, `./day.js`, whose source is `day.ts` or `day.tsx`. */
function importsOf(file, sources) {
  const { importedFiles } = ts.preProcessFile(fs.readFileSync(file, 'utf8'));
  return importedFiles
    .filter(({ fileName }) => fileName.startsWith('.'))
    .map(({ fileName }) => path.join(path.dirname(file), fileName).replace(/\.js$/, ''))
    .flatMap((stem) => [`${stem}.ts`, `${stem}.tsx`])
    .filter((imported) => sources.has(imported));
}

function findCycles(sources) {
  const cycles = [];
  const visited = new Set();
  const visit = (file, trail) => {
    if (trail.includes(file)) cycles.push([...trail.slice(trail.indexOf(file)), file]);
    if (visited.has(file)) return;
    visited.add(file);
    for (const imported of new Set(importsOf(file, sources))) visit(imported, [...trail, file]);
  };
  for (const file of sources) visit(file, []);
  return cycles;
}

const sources = new Set(process.argv.slice(2).flatMap(sourceFilesIn));
const cycles = findCycles(sources);
for (const cycle of cycles) console.error(`Import cycle: ${cycle.join(' → ')}`);
if (cycles.length > 0) process.exitCode = 1;
