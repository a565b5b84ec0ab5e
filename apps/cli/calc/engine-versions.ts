import fs from 'node:fs';
import path from 'node:path';
import { z } from 'zod';
import {
  type Definition,
  type EngineVersions,
  everyVersion,
  onlyVersion,
  withEngineVersions,
} from '#engines';
import { InputError, isPlainObject } from '#values';
import type { Terminal } from '../terminal.js';
import type { CalcOptions } from './options.js';
import { readJson, savedDate } from './saved.js';

const version = z.int().min(1);

const PACK_MANIFEST = z.object({
  index: z.string(),
  calculation: z.object({ engine: z.string(), engineVersion: version }),
  earlierEngineVersions: z.array(z.object({ version, through: savedDate })).default([]),
});
type PackManifest = z.output<typeof PACK_MANIFEST>;

/** `--engine-version` comes first, then what an evidence pack was calculated by, then the latest. */
export async function withChosenVersions(
  definitions: readonly Definition[],
  definitionFiles: readonly string[],
  options: CalcOptions,
  log: Terminal,
): Promise<Definition[]> {
  const given = versionsGiven(options.engineVersion ?? [], definitions);
  const packs = await packsOf(definitionFiles, options.checkpoint);
  return definitions.map((definition) => {
    const { id, engine } = definition;
    const chosen = given.get(engine.name);
    if (chosen) return withEngineVersions(definition, onlyVersion(chosen));
    const pack = packs.find((each) => each.index === id && each.calculation.engine === engine.name);
    if (!pack) return definition;
    const versions: EngineVersions = {
      engineVersion: pack.calculation.engineVersion,
      earlierEngineVersions: pack.earlierEngineVersions,
    };
    const used = everyVersion(versions);
    if (used.some((each) => each < engine.version)) {
      const note =
        `${id} is calculated by version ${used.join(' and then ')} of the ${engine.name} engine, as ` +
        `in its evidence pack. For the latest, add --engine-version ${engine.name}=${engine.version}.`;
      log.warn('engine versions', note, 'note');
    }
    return withEngineVersions(definition, versions);
  });
}

function versionsGiven(flags: readonly string[], definitions: readonly Definition[]) {
  const versions = new Map<string, number>();
  for (const flag of flags) {
    const [, name, number] = /^(.+)=([1-9]\d{0,5})$/.exec(flag) ?? [];
    if (!name) {
      throw new InputError(`--engine-version ${flag} is not ENGINE=NUMBER, such as divisor=1`);
    }
    if (!definitions.some(({ engine }) => engine.name === name)) {
      throw new InputError(`--engine-version ${flag}: no definition uses the engine ${name}`);
    }
    versions.set(name, Number(number));
  }
  return versions;
}

/** A pack is known by the manifest beside its definition or its checkpoint. */
async function packsOf(definitionFiles: readonly string[], checkpoint: string | undefined) {
  const files = definitionFiles.filter((file) => path.basename(file) === 'definition.json');
  if (checkpoint !== undefined) files.push(checkpoint);
  const manifests = new Set(files.map((file) => path.join(path.dirname(file), 'manifest.json')));
  const packs: PackManifest[] = [];
  for (const file of [...manifests].filter((each) => fs.existsSync(each))) {
    const content = await readJson(file, z.unknown(), 'JSON');
    if (!isPlainObject(content) || !('calculation' in content)) continue;
    packs.push(await readJson(file, PACK_MANIFEST, "an evidence pack's manifest"));
  }
  return packs;
}
