import { type TextColumn, textAt } from "../../dataset/columns";
import { Dictionary } from "../../dataset/dictionary";
import { fingerprint } from "../../tweet/ids";

const LINKS = /https?:\/\/\S+/g;

/** Twitter gives each post of one link a short link of its own. A text that is only links stays as it is. */
function wordingOf(text: string): string {
  const plain = (text.includes("://") ? text.replace(LINKS, " ") : text).toLowerCase();
  return plain.replace(/\s{2,}|[^\S ]/g, " ").trim() || text.trim();
}

/**
 * Two integers that stand for each thing, so that millions can be compared without their texts; zeros for an empty one.
 * With `loose`, the things are texts, which are equal whatever their case, spacing and links.
 */
export function fingerprintItems({ items, loose }: { items: TextColumn; loose: boolean }): Int32Array {
  const prints = new Int32Array((items.offsets.length - 1) * 2);
  const distinct = new Dictionary();
  const firsts: number[] = [];
  for (let post = 0; post < prints.length / 2; post++) {
    const number = distinct.intern(items, post);
    if (number < 0) continue;
    const first = (firsts[number] ??= post);
    if (first < post) prints.copyWithin(post * 2, first * 2, first * 2 + 2);
    else {
      const thing = loose ? wordingOf(textAt(items, post)) : textAt(items, post);
      if (thing !== "") fingerprint(thing, prints, post * 2);
    }
  }
  return prints;
}
