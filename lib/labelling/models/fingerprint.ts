/**
 * A non-cryptographic hash, as twelve hex digits. Web Crypto is not used, because pages served over plain HTTP lack it.
 */
export function fingerprint(...contents: Uint8Array[]): string {
  let low = 0x243f6a88;
  let high = 0x13198a2e;
  const add = (value: number): void => {
    low = Math.imul(low ^ value, 0x9e3779b1);
    low ^= low >>> 15;
    high = Math.imul(high ^ low, 0x85ebca6b);
    high ^= high >>> 13;
  };
  for (const bytes of contents) {
    const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    let at = 0;
    for (; at + 4 <= bytes.length; at += 4) add(view.getInt32(at, true));
    for (; at < bytes.length; at++) add(bytes[at]!);
    add(bytes.length);
  }
  return [low, high].map((half) => (half >>> 8).toString(16).padStart(6, "0")).join("");
}
