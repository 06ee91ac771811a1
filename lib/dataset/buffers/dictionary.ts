import { type TextColumn, TextList, hashAt } from "./columns";

const SLOT = 4;

/** Assigns each distinct text a dense key, in order of arrival. It stores bytes, using far less memory than a `Map`. */
export class Dictionary {
  readonly texts = new TextList();
  /** Open addressing. A slot holds a key plus one, and its text's hash, start and length, to be fetched together. */
  private slots = new Int32Array(SLOT * 1024);

  get size(): number {
    return this.texts.length;
  }

  /** The key of one text of a column, or -1 for an empty one. */
  intern(column: TextColumn, index: number): number {
    const { bytes } = column;
    const start = column.offsets[index]!;
    const length = column.offsets[index + 1]! - start;
    if (length === 0) return -1;
    const hash = hashAt(column, index);

    const { slots } = this;
    const stored = this.texts.bytes;
    const mask = slots.length - 1;
    let slot = (hash << 2) & mask;
    for (; slots[slot] !== 0; slot = (slot + SLOT) & mask) {
      if (slots[slot + 1] !== hash || slots[slot + 3] !== length) continue;
      const at = slots[slot + 2]!;
      let same = 0;
      while (same < length && stored[at + same] === bytes[start + same]) same++;
      if (same === length) return slots[slot]! - 1;
    }
    const key = this.size;
    this.texts.pushFrom(column, index);
    slots[slot] = key + 1;
    slots[slot + 1] = hash;
    slots[slot + 2] = this.texts.offsets.values[key]!;
    slots[slot + 3] = length;
    if (key * SLOT > slots.length * 0.7) this.grow();
    return key;
  }

  /** Translates a batch's own keys into this dictionary's. Only texts that are asked for are added. */
  translator(column: TextColumn): (local: number) => number {
    const keys = new Int32Array(column.offsets.length - 1).fill(-1);
    return (local) => (local < 0 ? -1 : keys[local]! >= 0 ? keys[local]! : (keys[local] = this.intern(column, local)));
  }

  private grow(): void {
    const old = this.slots;
    const slots = (this.slots = new Int32Array(old.length * 2));
    for (let from = 0; from < old.length; from += SLOT) {
      if (old[from] === 0) continue;
      let slot = (old[from + 1]! << 2) & (slots.length - 1);
      while (slots[slot] !== 0) slot = (slot + SLOT) & (slots.length - 1);
      for (let part = 0; part < SLOT; part++) slots[slot + part] = old[from + part]!;
    }
  }
}
