/** Two words of the key's hash, one of the content's, and the row plus one, so that zero is free. */
const WORDS = 4;
const MAX_LOAD = 0.75;

function hashOf(text: string, multiplier: number): number {
  let hash = text.length;
  for (let at = 0; at < text.length; at++) {
    hash = Math.imul(hash ^ text.charCodeAt(at), multiplier);
    hash ^= hash >>> 15;
  }
  hash = Math.imul(hash, 0x85ebca6b);
  return hash ^ (hash >>> 13);
}

/**
 * Remembers millions of records in 16 bytes each, by their hashes. One changed record in four billion
 * would pass for a repeat. Two keys with one hash, which is rarer still, would refuse the file.
 */
export class SeenRecords {
  private slots = new Int32Array(256 * WORDS);
  private count = 0;

  /** The first row that had this key, and whether it agrees. Nothing if this is the first. */
  add(key: string, content: string, row: number): { row: number; agrees: boolean } | undefined {
    const low = hashOf(key, 0x5bd1e995);
    const high = hashOf(key, 0x9e3779b1);
    const contentHash = hashOf(content, 0xc2b2ae35);
    const at = this.slotOf(low, high);
    const first = this.slots[at + 3];
    if (first) return { row: first - 1, agrees: this.slots[at + 2] === contentHash };
    this.slots.set([low, high, contentHash, row + 1], at);
    if (++this.count * WORDS > this.slots.length * MAX_LOAD) this.grow();
    return undefined;
  }

  private slotOf(low: number, high: number): number {
    const { slots } = this;
    const mask = slots.length - 1;
    let at = (low * WORDS) & mask;
    while (slots[at + 3] && (slots[at] !== low || slots[at + 1] !== high)) at = (at + WORDS) & mask;
    return at;
  }

  private grow(): void {
    const old = this.slots;
    this.slots = new Int32Array(old.length * 2);
    for (let at = 0; at < old.length; at += WORDS) {
      if (!old[at + 3]) continue;
      this.slots.set(old.subarray(at, at + WORDS), this.slotOf(old[at] ?? 0, old[at + 1] ?? 0));
    }
  }
}
