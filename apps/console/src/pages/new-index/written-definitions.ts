import {
  type Document,
  isMap,
  isNode,
  isScalar,
  isSeq,
  parseAllDocuments,
  visit,
  type YAMLMap,
} from 'yaml';

export type KeyValue = string | readonly string[];

/** Values by their paths, such as `base.date`. An absent value takes its key away. */
export type KeyChanges = Readonly<Record<string, KeyValue | undefined>>;

/** Reads and changes single keys of a text of definitions. Its comments and other keys stay. */
export class WrittenDefinitions {
  private readonly documents: readonly Document[];
  private readonly definitions: readonly YAMLMap[];

  constructor(private readonly text: string) {
    this.documents = [...parseAllDocuments(text, { schema: 'failsafe' })];
    const isReadable = this.documents.every(({ errors }) => errors.length === 0);
    const nodes = this.documents.flatMap(({ contents }): unknown[] =>
      isSeq(contents) ? contents.items : [contents],
    );
    this.definitions = isReadable ? nodes.filter((node) => isMap(node)) : [];
  }

  /** In the order of the text, without variants. There are none if the text is not YAML. */
  get ids(): string[] {
    return this.definitions.map((_, position) => this.textAt(position, 'id') ?? '');
  }

  has(position: number, path: string): boolean {
    return this.nodeAt(position, path) !== undefined;
  }

  isMapping(position: number, path: string): boolean {
    return isMap(this.nodeAt(position, path));
  }

  /** Of a scalar, or of a list of them with commas between. */
  textAt(position: number, path: string): string | undefined {
    const node = this.nodeAt(position, path);
    const items: unknown[] = isSeq(node) ? node.items : [node];
    return items.every(isScalar) ? items.map(({ value }) => String(value)).join() : undefined;
  }

  /** The text after these changes to one definition. Those that read it follow a change of its id. */
  with(position: number, changes: KeyChanges): string {
    const copy = new WrittenDefinitions(this.text);
    const { id } = changes;
    if (typeof id === 'string') copy.replaceAll(`index:${this.ids[position] ?? ''}`, `index:${id}`);
    for (const [path, value] of Object.entries(changes)) copy.set(position, path, value);
    return copy.documents.map((document) => document.toString({ lineWidth: 0 })).join('');
  }

  private nodeAt(position: number, path: string): unknown {
    const definition = this.definitions[position];
    return path === '' ? definition : definition?.getIn(path.split('.'), true);
  }

  private set(position: number, path: string, value: KeyValue | undefined): void {
    const definition = this.definitions[position];
    const steps = path.split('.');
    if (value === undefined) {
      if (this.has(position, path)) definition?.deleteIn(steps);
      return;
    }
    const old = this.nodeAt(position, path);
    const node = this.documents[0]?.createNode(value, { flow: true });
    if (isNode(old) && node) node.comment = old.comment;
    definition?.setIn(steps, node);
  }

  private replaceAll(old: string, next: string): void {
    for (const document of this.documents) {
      visit(document, {
        Scalar(_, node) {
          if (node.value === old) node.value = next;
        },
      });
    }
  }
}
