import type { Explanation } from '#calculation';
import type { CalendarDate } from '#values';

/** `names` are those of the pack's other files. */
export function readmeOf(
  { index, date, version, level, calculation }: Explanation,
  command: string,
  startsAfter: CalendarDate | undefined,
  names: readonly string[],
): string {
  const { definitionVersion, batch, engine, engineVersion } = calculation;
  const contents = Object.entries({
    'definition.json': `version ${definitionVersion} of the index's definition`,
    'data/': `the inputs as they stood at batch ${batch}, with the published levels of any index that it reads`,
    'checkpoint.json': `the published state after the close of ${startsAfter ?? ''}, which that day's pack reproduces`,
    'solutions.json': 'the recorded results of the solvers that use binary floats',
    'explanation.json': 'the terms of the level, and the import and user behind each input',
  }).filter(([prefix]) => names.some((name) => name.startsWith(prefix)));
  return `# Evidence for ${index} on ${date}

Version ${version} of the level is **${level}**. To reproduce it, run this in this folder. It needs no
database, only an Indexdesk with version ${engineVersion} of the \`${engine}\` engine.

    ${command}

The last line that it prints is:

    ${date},${index},${level}

${contents.map(([name, what]) => `- \`${name}\`: ${what}.`).join('\n')}
- \`manifest.json\`: the SHA-256 of each of these files.
`;
}
