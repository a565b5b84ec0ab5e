import { z } from 'zod';
import { type AsText, type Change, type Checkpoint, type Definition, Solutions } from '#engines';
import { MAX_JSON_BYTES } from '#formats';
import {
  type CalendarDate,
  InputError,
  LimitError,
  messageOf,
  parseDate,
  parseDecimal,
} from '#values';
import { fileSource } from '../files.js';

export const savedDate = z.custom<CalendarDate>(
  (text) => typeof text === 'string' && parseDate(text) === text,
  'expected a date, as YYYY-MM-DD',
);

const CHANGE = z.object({ kind: z.enum(['holding', 'divisor']), cause: z.string() });
const isChange = (value: unknown) => CHANGE.safeParse(value).success;

const CHECKPOINT = z.strictObject({
  index: z.string(),
  date: savedDate,
  state: z.json(),
  levelAtBase: z
    .string()
    .refine((text) => parseDecimal(text)?.gt(0), 'expected a number above zero')
    .optional(),
  chainLink: z
    .strictObject({ cause: z.string(), changes: z.array(z.custom<AsText<Change>>(isChange)) })
    .optional(),
});

const SOLUTIONS = z.array(z.strictObject({ date: savedDate, key: z.string(), result: z.json() }));

/** By the id of the one index that the file is of. */
export async function readCheckpoint(
  file: string,
  definitions: readonly Definition[],
): Promise<Map<string, Checkpoint>> {
  const { index, ...checkpoint } = await readJson(file, CHECKPOINT, 'a checkpoint');
  const definition = definitions.find(({ id }) => id === index);
  if (!definition)
    throw new InputError(`${file} is a checkpoint of ${index}, which is not defined`);
  const { engine, startDate, base } = definition;
  if (checkpoint.date < startDate) {
    throw new InputError(`${file} is dated before ${startDate}, the first day of ${index}`);
  }
  if (startDate !== base.date && checkpoint.levelAtBase === undefined) {
    throw new InputError(`${file} lacks levelAtBase, which an index with a firstValueDate needs`);
  }
  checked(`${file} holds no state of the ${engine.name} engine`, () =>
    engine.state.parse(checkpoint.state),
  );
  return new Map([[index, checkpoint]]);
}

export async function readSolutions(file: string): Promise<Solutions> {
  return new Solutions(await readJson(file, SOLUTIONS, 'a list of solver results'));
}

export async function readJson<T>(file: string, schema: z.ZodType<T>, what: string): Promise<T> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of (await fileSource(file)).open()) {
    chunks.push(chunk);
    if ((size += chunk.length) <= MAX_JSON_BYTES) continue;
    throw new LimitError(`${file} is over the limit of ${MAX_JSON_BYTES / 2 ** 20} MB`);
  }
  const text = new TextDecoder().decode(Buffer.concat(chunks));
  return checked(`${file} is not ${what}`, () => schema.parse(JSON.parse(text)));
}

function checked<T>(refusal: string, read: () => T): T {
  try {
    return read();
  } catch (error) {
    const [issue] = error instanceof z.ZodError ? error.issues : [];
    const cause = issue
      ? [issue.path.join('.'), issue.message].filter(Boolean).join(': ')
      : messageOf(error);
    throw new InputError(`${refusal} (${cause})`);
  }
}
