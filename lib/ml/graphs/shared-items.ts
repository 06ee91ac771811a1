import { type TextColumn, textAt } from "../../dataset/buffers/columns";
import { Dictionary } from "../../dataset/buffers/dictionary";
import { fingerprint } from "../../tweet/ids";

const LINKS = /https?:\/\/\S+/g;

/**
 * Normalises a text and drops its links, since Twitter shortens each post's link differently. A link-only text is kept.
 */
function normaliseText(text: string): string {
  const plain = (text.includes("://") ? text.replace(LINKS, " ") : text).toLowerCase();
  return plain.replace(/\s{2,}|[^\S ]/g, " ").trim() || text.trim();
}

/**
 * A 64-bit fingerprint (two integers) for each item, so that millions can be compared without their texts. An empty
 * item gets zeros. With `loose`, texts are compared ignoring case, spacing and links.
 */
export function fingerprintItems({ items, loose }: { items: TextColumn; loose: boolean }): Int32Array {
  const fingerprints = new Int32Array((items.offsets.length - 1) * 2);
  const distinct = new Dictionary();
  const firsts: number[] = [];
  for (let post = 0; post < fingerprints.length / 2; post++) {
    const number = distinct.intern(items, post);
    if (number < 0) continue;
    const first = (firsts[number] ??= post);
    if (first < post) fingerprints.copyWithin(post * 2, first * 2, first * 2 + 2);
    else {
      const item = loose ? normaliseText(textAt(items, post)) : textAt(items, post);
      if (item !== "") fingerprint(item, fingerprints, post * 2);
    }
  }
  return fingerprints;
}
