/** Lets a feature call on those above it, which it may not import. They run in turn. */
export class Hooks<Arguments extends readonly unknown[], Result = void> {
  private readonly hooks: ((...args: Arguments) => Promise<Result> | Result)[] = [];

  add(hook: (...args: Arguments) => Promise<Result> | Result): void {
    this.hooks.push(hook);
  }

  async run(...args: Arguments): Promise<Result[]> {
    const results: Result[] = [];
    for (const hook of this.hooks) results.push(await hook(...args));
    return results;
  }
}
