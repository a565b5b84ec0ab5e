/** A seeded stream of draws. Each name has its own, so adding a series changes no other. */
export class Random {
  private state = 0x811c9dc5;

  constructor(name: string) {
    for (const byte of new TextEncoder().encode(name)) {
      this.state = Math.imul(this.state ^ byte, 0x01000193);
    }
  }

  /** In (0, 1): a counter, scrambled by MurmurHash3's finaliser. */
  uniform(): number {
    this.state = (this.state + 0x9e3779b9) | 0;
    let bits = Math.imul(this.state ^ (this.state >>> 16), 0x85ebca6b);
    bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
    return (((bits ^ (bits >>> 16)) >>> 0) + 0.5) / 2 ** 32;
  }

  between(low: number, high: number): number {
    return low + (high - low) * this.uniform();
  }

  /** Standard normal, by the Box–Muller transform. */
  normal(): number {
    return Math.sqrt(-2 * Math.log(this.uniform())) * Math.cos(2 * Math.PI * this.uniform());
  }
}
