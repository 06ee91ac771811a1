import { type TextColumn, lengthOf, textAt } from "../../dataset/buffers/columns";
import type { Work } from "../work";

export interface EmojiCount {
  uses: number;
  tweets: number;
}

const VARIATION = "\ufe0f";
const PICTURE = String.raw`[\p{Extended_Pictographic}\p{Emoji_Modifier}]`;
const PART = String.raw`${PICTURE}[\ufe0e\ufe0f\p{Emoji_Modifier}\u{e0020}-\u{e007f}]*`;
/** A flag, a keycap, or pictures with their modifiers and joiners: a whole grapheme cluster. */
const CLUSTER = new RegExp(String.raw`\p{RI}\p{RI}|[#*0-9]\ufe0f?\u20e3|${PART}(?:\u200d${PART})*`, "gu");
/** Signs that are ordinary text unless a variation selector asks for a picture. */
const PLAIN_SIGN = /^(?:[©®™]|.\ufe0e)$/u;
/** Unicode reserves many symbols, such as ★ and ♪, as pictographs without making them emoji. */
const IS_EMOJI = /^[\p{Emoji}\p{Cn}]/u;
/** A picture that is drawn as text unless a variation selector or a skin tone follows, or a keycap's digit. */
const NEEDS_VARIATION = /(?!\p{Emoji_Presentation})\p{Emoji}(?!\p{Emoji_Modifier})/gu;

/** The spelling under which a cluster counts, so that ❤ and ❤️ are one emoji; or null if it is none. */
function spellingOf(cluster: string): string | null {
  if (PLAIN_SIGN.test(cluster) || !IS_EMOJI.test(cluster)) return null;
  return cluster.replace(/\ufe0e|\ufe0f/g, "").replace(NEEDS_VARIATION, `$&${VARIATION}`);
}

/** Every emoji has a character of three or four bytes, and most texts have none. */
function hasWideCharacter({ offsets, bytes }: TextColumn, row: number): boolean {
  for (let at = offsets[row]!, end = offsets[row + 1]!; at < end; at++) if (bytes[at]! >= 0xe2) return true;
  return false;
}

/** `done` is the share of all the texts that came before these, for reporting progress. */
export function countEmoji(
  { texts, done }: { texts: TextColumn; done: number },
  { report }: Work,
): [string, EmojiCount][] {
  report("Reading the texts", done);
  const counts = new Map<string, EmojiCount & { lastRow: number }>();
  const spellings = new Map<string, string | null>();
  for (let row = 0; row < lengthOf(texts); row++) {
    if (!hasWideCharacter(texts, row)) continue;
    for (const cluster of textAt(texts, row).match(CLUSTER) ?? []) {
      if (!spellings.has(cluster)) spellings.set(cluster, spellingOf(cluster));
      const emoji = spellings.get(cluster);
      if (!emoji) continue;
      const count = counts.get(emoji) ?? counts.set(emoji, { uses: 0, tweets: 0, lastRow: -1 }).get(emoji)!;
      count.uses++;
      if (count.lastRow !== row) count.tweets++;
      count.lastRow = row;
    }
  }
  return [...counts].map(([emoji, { uses, tweets }]) => [emoji, { uses, tweets }]);
}
