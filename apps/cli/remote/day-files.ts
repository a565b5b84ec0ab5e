import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { buffer } from 'node:stream/consumers';
import { InputError } from '#values';
import { onDisk } from '../disk.js';
import { Client, indexPath, type RemoteOptions } from './client.js';
import { type ListFormat, printList } from './lists.js';

const MANIFEST = 'manifest.json';
const COLUMNS = ['index', 'date', 'version', 'name', 'rows', 'bytes', 'sha256'];

/** The only names that a day's files have, so none can lead out of the folder. */
const FILE_NAME = /^[\w-]+\.(csv|json)$/;

interface Manifest {
  readonly index: string;
  readonly date: string;
  readonly version: number;
  readonly files: readonly { readonly name: string; readonly sha256: string }[];
}

export interface FilesOptions extends RemoteOptions {
  readonly format: ListFormat;
  readonly version?: string;
  readonly out?: string;
}

/** Lists a day's files, prints one of them, or saves them. */
export async function files(
  id: string,
  day: string,
  name: string | undefined,
  options: FilesOptions,
): Promise<void> {
  const client = new Client(options);
  const route = `${indexPath(id)}/files/${encodeURIComponent(day)}`;
  const manifest = await client.json<Manifest>('GET', route, {
    query: { version: options.version },
  });
  if (options.out !== undefined) {
    const names = name ? [name] : [...manifest.files.map((file) => file.name), MANIFEST];
    await save(client, manifest, names, options.out);
  } else if (name) {
    process.stdout.write(await download(client, manifest, name));
  } else {
    const { index, date, version } = manifest;
    const listed = manifest.files.map((file) => ({ index, date, version, ...file }));
    printList(options.format, listed, COLUMNS, (file) => file);
  }
}

/** Nothing is written until every file has arrived, and the manifest is written last. */
async function save(client: Client, manifest: Manifest, names: readonly string[], folder: string) {
  const contents = new Map<string, Buffer>();
  for (const name of names) contents.set(name, await download(client, manifest, name));
  onDisk(folder, () => {
    fs.mkdirSync(folder, { recursive: true });
    for (const [name, content] of contents) {
      fs.writeFileSync(path.join(folder, name), content);
      console.log(path.join(folder, name));
    }
  });
}

/** Asks for the manifest's own day and version, so that a publication meanwhile mixes nothing. */
async function download(client: Client, manifest: Manifest, name: string): Promise<Buffer> {
  if (!FILE_NAME.test(name)) throw new InputError(`${name} is not a file name such as levels.csv`);
  const route = `${indexPath(manifest.index)}/files/${manifest.date}/${name}`;
  const call = { query: { version: manifest.version }, accept: '*/*' };
  const content = await buffer(await client.open('GET', route, call));
  const listed = manifest.files.find((file) => file.name === name);
  if (listed && listed.sha256 !== createHash('sha256').update(content).digest('hex')) {
    throw new InputError(`${name} is not as the manifest says. Nothing was saved.`);
  }
  return content;
}
