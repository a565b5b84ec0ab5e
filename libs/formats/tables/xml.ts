import { SaxesParser } from 'saxes';
import { InputError, LimitError } from '#values';
import { TextReader } from '../bytes/text.js';
import type { Bytes } from '../bytes/unpack.js';
import { excerpt } from '../faults.js';
import { MAX_ROW_LENGTH, MAX_XML_DEPTH } from '../limits.js';

export type Attributes = Readonly<Record<string, string | undefined>>;

/** Is told of each element by its name, without a namespace. */
export interface XmlVisitor {
  open?(name: string, attributes: Attributes): void;
  /** `text` is what stands in the element after its last child, CDATA included. */
  close?(name: string, text: string): void;
}

export const localName = (name: string): string => name.slice(name.indexOf(':') + 1);

export const cellTooLong = (name: string): LimitError =>
  new LimitError(`${name} has a cell over the limit of ${MAX_ROW_LENGTH} characters`);

/**
 * Parses a part of the workbook `name`, and pauses after each chunk so that the caller can pass on
 * what its visitor has found. The parser reads no DTD, so no entity can expand.
 */
export async function* visitXml(
  name: string,
  part: string,
  bytes: Bytes,
  visitor: XmlVisitor,
): AsyncGenerator<void> {
  const parser = new SaxesParser();
  let text = '';
  let depth = 0;
  // The parser holds all that it has read since the last tag.
  let lastTagAt = 0;
  let length = 0;
  parser.on('opentag', (tag) => {
    if (++depth > MAX_XML_DEPTH) {
      throw new LimitError(`${name} is over the limit of ${MAX_XML_DEPTH} nested elements`);
    }
    visitor.open?.(localName(tag.name), tag.attributes);
    text = '';
    lastTagAt = parser.position;
  });
  parser.on('closetag', (tag) => {
    depth--;
    visitor.close?.(localName(tag.name), text);
    text = '';
    lastTagAt = parser.position;
  });
  parser.on('text', (more) => (text += more));
  parser.on('cdata', (more) => (text += more));
  parser.on('error', ({ message }) => {
    const cause = `${excerpt(part)}:${excerpt(message)}`;
    throw new InputError(`${name} is damaged (${cause}). Save the workbook again.`);
  });
  for await (const chunk of new TextReader(name, 'utf-8').read(bytes)) {
    parser.write(chunk);
    length += chunk.length;
    if (length - lastTagAt > MAX_ROW_LENGTH) throw cellTooLong(name);
    yield;
  }
  parser.close();
}
