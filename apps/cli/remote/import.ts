import { randomUUID } from 'node:crypto';
import path from 'node:path';
import {
  passedOver,
  type ReadOptions,
  type ReadSummary,
  type Source,
  unusedOptions,
} from '#formats';
import { InputError, messageOf, plural } from '#values';
import { type DataFile, dataFilesIn, fileSource } from '../files.js';
import { notesOn, readingsOf, whatWasRead } from '../readings.js';
import { Terminal } from '../terminal.js';
import { AwaitsSignOff, Client, Refusal, type RemoteOptions } from './client.js';

export interface ImportOptions extends RemoteOptions, ReadOptions {
  readonly dryRun?: boolean;
  readonly reason?: string;
  readonly mapping?: string;
}

interface Report {
  readonly added: number;
  readonly unchanged: number;
  readonly corrected: number;
  readonly held: number;
  readonly warnings: readonly string[];
  readonly impact: readonly object[];
  readonly read: Omit<ReadSummary, 'warnings'>;
}

/** Each file is an import of its own, so one that is refused does not stop the others. */
export async function importFiles(
  places: readonly string[],
  options: ImportOptions,
): Promise<void> {
  const client = new Client(options);
  const terminal = new Terminal();
  const files = dataFilesIn(places, terminal);
  await client.json('GET', '/v1/session');
  const readings: Report['read'][] = [];
  let refused = 0;
  let waiting = 0;
  for (const [position, dataFile] of files.entries()) {
    const { file, mayBeOther } = dataFile;
    try {
      const label = `${position + 1} of ${files.length}: ${file}`;
      const content = withProgress(await fileSource(file), label, terminal);
      const report = await send(client, dataFile, content, options);
      show(file, report, options, terminal);
      readings.push(report.read);
    } catch (error) {
      if (error instanceof AwaitsSignOff) {
        terminal.clear();
        error.report(file);
        waiting++;
        continue;
      }
      if (!(error instanceof InputError)) throw error;
      if (mayBeOther && error instanceof Refusal && error.problem.isNoTable) {
        terminal.warn('files', passedOver(file, error.problem.layout ? error.message : undefined));
      } else {
        terminal.say(`${file} was refused: ${messageOf(error)}`);
        refused++;
      }
    }
  }
  if (refused + waiting === 0) {
    for (const warning of unusedOptions(options, readings)) terminal.warn('files', warning);
  }
  terminal.finish();
  if (options.dryRun) terminal.say('This was a dry run. Nothing was stored.');
  if (refused > 0) throw new InputError(`${refused} of ${plural(files.length, 'file')} refused`);
}

function send(
  client: Client,
  { file, symbol }: DataFile,
  content: AsyncIterable<Uint8Array>,
  { url, key, reason, ...options }: ImportOptions,
): Promise<Report> {
  const query = { ...options, symbol, name: path.basename(file) };
  if (reason === undefined) return client.json('POST', '/v1/imports', { query, body: content });
  // A proxy on the way may have no room for a long reason in the address.
  const boundary = randomUUID();
  const body = formOf(boundary, reason, content);
  const contentType = `multipart/form-data; boundary=${boundary}`;
  return client.json('POST', '/v1/imports', { query, body, contentType });
}

/** Written here because `FormData` cannot take a stream. */
async function* formOf(boundary: string, reason: string, content: AsyncIterable<Uint8Array>) {
  const part = `--${boundary}\r\nContent-Disposition: form-data; name=`;
  yield Buffer.from(`${part}"reason"\r\n\r\n${reason}\r\n${part}"file"; filename="file"\r\n\r\n`);
  yield* content;
  yield Buffer.from(`\r\n--${boundary}--\r\n`);
}

async function* withProgress(source: Source, label: string, terminal: Terminal) {
  let bytes = 0;
  for await (const chunk of source.open()) {
    bytes += chunk.length;
    terminal.progress(() => `${label}, ${(bytes / 2 ** 20).toFixed(1)} MB sent`);
    yield chunk;
  }
}

function show(file: string, report: Report, options: ReadOptions, terminal: Terminal): void {
  const { added, unchanged, corrected, held } = report;
  const counts = `${added} added, ${unchanged} unchanged, ${corrected} corrected, ${held} held`;
  terminal.clear();
  console.log(`${file}: ${report.read.kind}; ${counts}`);
  for (const impact of report.impact) console.log(`  impact: ${JSON.stringify(impact)}`);
  for (const { name, read } of readingsOf(file, report.read)) {
    const notes = read.kind === 'archive' ? notesOn(read) : [whatWasRead(read), ...notesOn(read)];
    for (const note of notes) terminal.warn(file, `${name}: ${note}`, 'note');
  }
  // An option that this file has no use for may be meant for another.
  const unused = unusedOptions(options, [report.read]);
  for (const warning of report.warnings) {
    if (!unused.includes(warning)) terminal.warn(file, `${file}: ${warning}`);
  }
}
