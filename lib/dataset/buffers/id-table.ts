/**
 * A hash table from 64-bit fingerprints to integers. A `Map` is limited to 2²⁴ entries and uses several times the
 * memory. A key is passed as an offset into an array of integer pairs. The pair (0, 0) means "no id", and is never
 * stored.
 */
export class IdTable {
  size = 0;
  /** Open addressing, three integers to a slot: the id's halves and the value. */
  private slots = new Int32Array(3 * 1024);
  private mask = 1023;

  /** The id's value, or -1. */
  get(ids: Int32Array, at: number): number {
    const slot = this.find(ids[at]!, ids[at + 1]!);
    return (this.slots[slot]! | this.slots[slot + 1]!) === 0 ? -1 : this.slots[slot + 2]!;
  }

  /** Stores a value, and returns whether the id was already present. */
  set(ids: Int32Array, at: number, value: number): boolean {
    if ((ids[at]! | ids[at + 1]!) === 0) return false;
    const known = this.put(ids[at]!, ids[at + 1]!, value);
    if (!known && ++this.size * 4 > this.slots.length) this.grow();
    return known;
  }

  private put(high: number, low: number, value: number): boolean {
    const slot = this.find(high, low);
    const known = (this.slots[slot]! | this.slots[slot + 1]!) !== 0;
    this.slots[slot] = high;
    this.slots[slot + 1] = low;
    this.slots[slot + 2] = value;
    return known;
  }

  private find(high: number, low: number): number {
    const { slots } = this;
    // The low bits of Twitter's ids are mostly zero, so they are mixed well before they choose a slot.
    let hash = Math.imul(low ^ (low >>> 16), 0x85ebca6b) + Math.imul(high, 0x9e3779b1);
    hash = Math.imul(hash ^ (hash >>> 13), 0xc2b2ae35);
    let slot = ((hash ^ (hash >>> 16)) & this.mask) * 3;
    while ((slots[slot] !== high || slots[slot + 1] !== low) && (slots[slot]! | slots[slot + 1]!) !== 0) {
      slot = slot + 3 === slots.length ? 0 : slot + 3;
    }
    return slot;
  }

  private grow(): void {
    const old = this.slots;
    this.slots = new Int32Array(old.length * 2);
    this.mask = this.mask * 2 + 1;
    for (let slot = 0; slot < old.length; slot += 3) {
      if ((old[slot]! | old[slot + 1]!) !== 0) this.put(old[slot]!, old[slot + 1]!, old[slot + 2]!);
    }
  }
}
