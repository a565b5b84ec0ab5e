import fs from 'node:fs';
import { parseDefinitions } from '#engines';
import { readDefinitions, sourceOf } from '#formats';
import { packagePath } from '#platform';

export interface Template {
  /** The file's name without `.yaml`. */
  readonly name: string;
  /** The comment with which the file begins. */
  readonly description: string;
  /** The first sentence of that. */
  readonly summary: string;
  readonly indices: readonly { id: string; name: string; engine: string }[];
  readonly text: string;
}

/** The definitions that ship in templates/. */
export function readTemplates(): Promise<Template[]> {
  const files = fs.readdirSync(packagePath('templates')).filter((file) => file.endsWith('.yaml'));
  return Promise.all(files.sort().map(readTemplate));
}

async function readTemplate(file: string): Promise<Template> {
  const bytes = fs.readFileSync(packagePath('templates', file));
  const text = bytes.toString();
  const definitions = parseDefinitions(await readDefinitions(sourceOf(file, bytes)));
  const description = (/^(#.*\n)*/.exec(text)?.[0] ?? '').replace(/^# ?/gm, '').trim();
  return {
    name: file.replace(/\.yaml$/, ''),
    description,
    summary: description.replace(/\s+/g, ' ').replace(/(?<=\.) .*/, ''),
    indices: definitions.map(({ id, name, engine }) => ({ id, name, engine: engine.name })),
    text,
  };
}
