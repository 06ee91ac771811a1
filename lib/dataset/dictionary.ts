import { type TextColumn, TextList, hashAt, integers } from "./columns";

/** Gives each distinct text a dense key, in order of arrival. It keeps bytes, at a fraction of a `Map`'s memory. */
export class Dictionary {
  readonly texts = new TextList();
  private readonly hashes = integers();
  /** Open addressing. A slot holds a key plus one. */
  private slots = new Int32Array(1024);

  get size(): number {
    return this.hashes.length;
  }

  /** The key of one text of a column, or -1 for an empty one. */
  intern(column: TextColumn, index: number): number {
    const { bytes } = column;
    const start = column.offsets[index]!;
    const length = column.offsets[index + 1]! - start;
    if (length === 0) return -1;
    const hash = hashAt(column, index);

    const mask = this.slots.length - 1;
    const offsets = this.texts.offsets.values;
    const stored = this.texts.bytes;
    let slot = hash & mask;
    for (; this.slots[slot] !== 0; slot = (slot + 1) & mask) {
      const key = this.slots[slot]! - 1;
      if (this.hashes.values[key] !== hash) continue;
      const at = offsets[key]!;
      if (offsets[key + 1]! - at !== length) continue;
      let same = 0;
      while (same < length && stored[at + same] === bytes[start + same]) same++;
      if (same === length) return key;
    }
    this.texts.pushFrom(column, index);
    this.hashes.push(hash);
    this.slots[slot] = this.size;
    if (this.size * 2 > this.slots.length) this.grow();
    return this.size - 1;
  }

  /** Translates a batch's own keys into this dictionary's. Only texts that are asked for are added. */
  translator(column: TextColumn): (local: number) => number {
    const keys = new Int32Array(column.offsets.length - 1).fill(-1);
    return (local) => (local < 0 ? -1 : keys[local]! >= 0 ? keys[local]! : (keys[local] = this.intern(column, local)));
  }

  private grow(): void {
    this.slots = new Int32Array(this.slots.length * 2);
    const mask = this.slots.length - 1;
    for (let key = 0; key < this.size; key++) {
      let slot = this.hashes.values[key]! & mask;
      while (this.slots[slot] !== 0) slot = (slot + 1) & mask;
      this.slots[slot] = key + 1;
    }
  }
}
