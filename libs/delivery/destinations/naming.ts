import type { FileName } from '#publication';
import { type CalendarDate, InputError } from '#values';

export const DEFAULT_PATTERN = '{index}/{date}/v{version}/{name}';

export interface FileIdentity {
  readonly index: string;
  readonly date: CalendarDate;
  readonly version: number;
  readonly name: FileName;
}

const PLACEHOLDER = /\{(\w+)\}/g;

const VALUES = new Map<string, (file: FileIdentity) => string>([
  ['index', ({ index }) => index],
  ['date', ({ date }) => date],
  ['yyyy', ({ date }) => date.slice(0, 4)],
  ['mm', ({ date }) => date.slice(5, 7)],
  ['dd', ({ date }) => date.slice(8)],
  ['version', ({ version }) => String(version)],
  ['name', ({ name }) => name],
  ['kind', ({ name }) => name.slice(0, name.indexOf('.'))],
  ['format', ({ name }) => name.slice(name.indexOf('.') + 1)],
]);

/** A pattern needs one of the ways to write each of these, or two files would get one name. */
const NEEDED = [
  [['{index}']],
  [['{date}'], ['{yyyy}', '{mm}', '{dd}']],
  [['{version}']],
  [['{name}'], ['{kind}', '{format}']],
];

/** The path of a file inside its destination. */
export function pathOf(pattern: string, file: FileIdentity): string {
  return pattern.replace(PLACEHOLDER, (text, word: string) => VALUES.get(word)?.(file) ?? text);
}

export function checkPattern(pattern: string): void {
  const plain = pattern.replace(PLACEHOLDER, (text, word: string) => {
    if (VALUES.has(word)) return 'x';
    const known = [...VALUES.keys()].map((each) => `{${each}}`).join(', ');
    throw new InputError(`the pattern has ${text}, which is not one of ${known}`);
  });
  if (!plain.split('/').every((part) => /^[\w=-][\w .=-]*$/.test(part))) {
    throw new InputError(
      'each folder and name in the pattern must be made of letters, digits, spaces and _ - = . ' +
        'and may not be empty or begin with a dot',
    );
  }
  for (const ways of NEEDED) {
    if (ways.some((way) => way.every((placeholder) => pattern.includes(placeholder)))) continue;
    const needed = ways.map((way) => way.join(' and ')).join(', or ');
    throw new InputError(`the pattern needs ${needed}, so that no file replaces another`);
  }
}
