/**
 * Writes 64 bits that stand for a range of a text into `out`, as an `IdTable` takes them, so that a word can be looked
 * up without a string being made of it. ASCII capitals count as small letters. Says whether the range is all ASCII.
 */
export function hashWord(text: string, start: number, end: number, out: Int32Array): boolean {
  let high = 0x1b873593;
  let low = 0x7f4a7c15;
  let seen = 0;
  for (let at = start; at < end; at++) {
    const unit = text.charCodeAt(at);
    seen |= unit;
    low = Math.imul(low ^ (unit >= 65 && unit <= 90 ? unit | 32 : unit), 0x9e3779b1);
    low ^= low >>> 15;
    high = (Math.imul(high, 0x85ebca6b) + low) | 0;
  }
  out[0] = high | 1;
  out[1] = low;
  return seen < 128;
}

/** Hashes a whole name, ignoring case in any script. */
export function hashName(name: string, out: Int32Array): void {
  if (hashWord(name, 0, name.length, out)) return;
  const lower = name.toLowerCase();
  hashWord(lower, 0, lower.length, out);
}
