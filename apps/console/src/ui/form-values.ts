/** What was entered in a form, by the names of its fields. */
export class FormValues {
  constructor(private readonly data: FormData) {}

  /** As typed, for a password. */
  exact(name: string): string {
    const value = this.data.get(name);
    return typeof value === 'string' ? value : '';
  }

  text(name: string): string {
    return this.exact(name).trim();
  }

  optional(name: string): string | undefined {
    return this.text(name) || undefined;
  }

  has(name: string): boolean {
    return this.data.has(name);
  }

  /** The boxes that are ticked. */
  all(name: string): string[] {
    return this.data.getAll(name).filter((value) => typeof value === 'string');
  }

  /** A field of several values, with commas or spaces between them. */
  list(name: string): string[] {
    return this.text(name)
      .split(/[\s,]+/)
      .filter(Boolean);
  }

  file(name: string): File {
    const value = this.data.get(name);
    if (value instanceof File && value.name !== '') return value;
    throw new Error('Choose a file.');
  }
}
