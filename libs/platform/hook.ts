/**
 * Lets a feature call on those above it, which it may not import. The hook names its listeners, and
 * they run one at a time in that order, whatever the order in which their modules were loaded.
 */
export class Hook<Name extends string, Arguments extends readonly unknown[], Result = void> {
  private readonly listeners = new Map<Name, Listener<Arguments, Result>>();

  constructor(private readonly order: readonly Name[]) {}

  listen(name: Name, listener: Listener<Arguments, Result>): void {
    if (this.listeners.has(name)) throw new Error(`The hook already has the listener ${name}`);
    this.listeners.set(name, listener);
  }

  /** A process that has not loaded a listener's module, such as the verifier, passes over it. */
  async run(...args: Arguments): Promise<Result[]> {
    const results: Result[] = [];
    for (const name of this.order) {
      const listener = this.listeners.get(name);
      if (listener) results.push(await listener(...args));
    }
    return results;
  }
}

type Listener<Arguments extends readonly unknown[], Result> = (
  ...args: Arguments
) => Promise<Result> | Result;
