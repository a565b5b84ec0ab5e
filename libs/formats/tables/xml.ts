import { LimitError } from '#values';
import { TextReader } from '../bytes/text.js';
import type { Bytes } from '../bytes/unpack.js';
import { MAX_ROW_LENGTH } from '../limits.js';

/** A tag and the text after it. `name` has no namespace, and starts with `/` in an end tag. */
export interface Tag {
  readonly name: string;
  readonly source: string;
  readonly text: string;
}

const ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };
const ESCAPE = /&(amp|lt|gt|quot|apos|#\d{1,7}|#x[\da-fA-F]{1,6});|_x([\dA-F]{4})_/g;

function unescaped(text: string): string {
  if (!text.includes('&') && !text.includes('_x')) return text;
  return text.replace(ESCAPE, (_, entity: string | undefined, hex: string | undefined) => {
    const code = Number(entity ? `0${entity.slice(1)}` : `0x${hex ?? ''}`);
    return ENTITIES[entity ?? ''] ?? String.fromCodePoint(code <= 0x10ffff ? code : 0xfffd);
  });
}

export function attribute({ source }: Tag, name: string): string | undefined {
  for (let at = source.indexOf(`${name}=`); at > 0; at = source.indexOf(`${name}=`, at + 1)) {
    if (!' :\n\t'.includes(source.charAt(at - 1))) continue;
    const open = at + name.length + 1;
    return unescaped(source.slice(open + 1, source.indexOf(source.charAt(open), open + 1)));
  }
  return undefined;
}

function tagOf(piece: string): Tag {
  const end = piece.indexOf('>');
  const source = piece.slice(0, end);
  const [, slash = '', name = ''] = /^(\/?)(?:\w+:)?(\w*)/.exec(source) ?? [];
  return { name: slash + name, source, text: unescaped(piece.slice(end + 1)) };
}

/** The tags of a workbook's part, in batches. It knows no DTD, so no entity can expand. */
export async function* tagsOf(name: string, bytes: Bytes): AsyncGenerator<Tag[]> {
  let rest = '';
  for await (const text of new TextReader(name, 'utf-8').read(bytes)) {
    const pieces = (rest + text).split('<');
    rest = pieces.pop() ?? '';
    if (rest.length > MAX_ROW_LENGTH) {
      throw new LimitError(`${name} has a cell over the limit of ${MAX_ROW_LENGTH} characters`);
    }
    yield pieces.map(tagOf);
  }
  yield [tagOf(rest)];
}
