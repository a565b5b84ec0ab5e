import path from 'node:path';
import type { ReadOptions, Source } from '#formats';
import { InputError, messageOf, plural } from '#values';
import { Terminal } from '../terminal.js';
import { dataFilesAt, fileSource } from '../files.js';
import { Client, type RemoteOptions } from './client.js';

export interface ImportOptions extends RemoteOptions, ReadOptions {
  readonly dryRun?: boolean;
  readonly reason?: string;
}

interface Report {
  readonly added: number;
  readonly unchanged: number;
  readonly corrected: number;
  readonly held: number;
  readonly warnings: readonly string[];
  readonly impact: readonly object[];
  readonly read: { readonly kind: string; readonly notes: readonly string[] };
}

/** Each file is an import of its own, so one that is refused does not stop the others. */
export async function importFiles(
  places: readonly string[],
  options: ImportOptions,
): Promise<void> {
  const { url, key, ...query } = options;
  const client = new Client({ url, key });
  const files = places.flatMap(dataFilesAt);
  const terminal = new Terminal();
  await client.json('GET', '/v1/session');
  let refused = 0;
  for (const [position, { file, symbol }] of files.entries()) {
    try {
      const label = `${position + 1} of ${files.length}: ${file}`;
      const report = await client.json<Report>('POST', '/v1/imports', {
        query: { ...query, symbol, name: path.basename(file) },
        body: withProgress(await fileSource(file), label, terminal),
      });
      show(file, report, terminal);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      terminal.say(`${file} was refused: ${messageOf(error)}`);
      refused++;
    }
  }
  terminal.finish();
  if (options.dryRun) terminal.say('This was a dry run. Nothing was stored.');
  if (refused > 0) throw new InputError(`${refused} of ${plural(files.length, 'file')} refused`);
}

async function* withProgress(source: Source, label: string, terminal: Terminal) {
  let bytes = 0;
  for await (const chunk of source.open()) {
    bytes += chunk.length;
    terminal.progress(() => `${label}, ${(bytes / 2 ** 20).toFixed(1)} MB sent`);
    yield chunk;
  }
}

function show(file: string, report: Report, terminal: Terminal): void {
  const { added, unchanged, corrected, held, read } = report;
  const counts = `${added} added, ${unchanged} unchanged, ${corrected} corrected, ${held} held`;
  terminal.clear();
  console.log(`${file}: ${read.kind}; ${counts}`);
  for (const impact of report.impact) console.log(`  impact: ${JSON.stringify(impact)}`);
  for (const note of read.notes) terminal.warn(file, `${file}: ${note}`, 'note');
  for (const warning of report.warnings) terminal.warn(file, warning);
}
