import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { buffer } from 'node:stream/consumers';
import { unzipSync } from 'fflate';
import { InputError, messageOf } from '#values';
import { onDisk } from '../disk.js';
import { Client, indexPath, type RemoteOptions } from './client.js';

interface Manifest {
  readonly date: string;
  readonly version: number;
  readonly level: string;
  readonly command: string;
  readonly files: readonly { readonly name: string; readonly sha256: string }[];
}

/** The only names that a pack has. No other is written, so none can lead out of the folder. */
const FILE_NAME = /^(data\/)?[\w-]+\.(csv|json|md)$/;

export async function saveEvidence(
  id: string,
  day: string,
  folder: string,
  options: RemoteOptions & { version?: string },
): Promise<void> {
  // A file left from something else would be read as an input.
  if (onDisk(folder, () => fs.existsSync(folder) && fs.readdirSync(folder).length > 0)) {
    throw new InputError(`${folder} is not empty. Name a new folder.`);
  }
  const route = `${indexPath(id)}/levels/${encodeURIComponent(day)}/evidence.zip`;
  const call = { query: { version: options.version }, accept: 'application/zip' };
  const { files, manifest } = await unpack(await new Client(options).open('GET', route, call));
  onDisk(folder, () => {
    fs.mkdirSync(path.join(folder, 'data'), { recursive: true });
    for (const [name, bytes] of files) fs.writeFileSync(path.join(folder, name), bytes);
  });
  const { date, version, level, command } = manifest;
  console.log(
    `${id} on ${date}, version ${version}, is ${level}. To reproduce it, run this in ${folder}:\n${command}`,
  );
}

async function unpack(zip: AsyncIterable<Uint8Array>) {
  try {
    const files = new Map(Object.entries(unzipSync(await buffer(zip))));
    const manifest = JSON.parse(new TextDecoder().decode(files.get('manifest.json'))) as Manifest;
    const hashOf = (name: string) =>
      createHash('sha256')
        .update(files.get(name) ?? '')
        .digest('hex');
    const unsound =
      [...files.keys()].find((name) => !FILE_NAME.test(name)) ??
      manifest.files.find(({ name, sha256 }) => hashOf(name) !== sha256)?.name;
    if (unsound !== undefined) throw new Error(`${unsound} is not as the manifest says`);
    return { files, manifest };
  } catch (error) {
    throw new InputError(`the pack did not arrive whole (${messageOf(error)}). Nothing was saved.`);
  }
}
