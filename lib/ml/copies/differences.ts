import { diffArrays } from "diff";
import { scanWords } from "./words";

export interface TextPart {
  text: string;
  change?: "added" | "removed";
}

interface Word {
  hash: number;
  start: number;
  end: number;
}

/** The time of a diff grows with the square of this. Texts that differ in more words are left unmarked. */
const MAX_CHANGES = 500;

/** A hashtag's range includes its sign. */
function wordsOf(text: string): Word[] {
  const words: Word[] = [];
  scanWords(
    text,
    false,
    (hash, start, end) => words.push({ hash, start: text[start - 1] === "#" ? start - 1 : start, end }),
    false,
  );
  return words;
}

/**
 * A variant's text in parts, with the words that it adds to `base` marked, and those that it lacks put in. Handles,
 * links, case and punctuation are no difference. What a truncated text has lost at its end is none either.
 */
export function markDifferences(
  base: { text: string; truncated: boolean },
  variant: { text: string; truncated: boolean },
): TextPart[] {
  const before = wordsOf(base.text);
  const after = wordsOf(variant.text);
  const hashesOf = (words: Word[]): number[] => words.map(({ hash }) => hash);
  const changes = diffArrays(hashesOf(before), hashesOf(after), { maxEditLength: MAX_CHANGES }) ?? [];
  const lastShared = changes.findLastIndex(({ added, removed }) => !added && !removed);
  const parts: TextPart[] = [];
  let written = 0;
  const writeUpTo = (end: number, change?: "added"): void => {
    if (end > written) parts.push({ text: variant.text.slice(written, end), ...(change && { change }) });
    written = Math.max(written, end);
  };
  let inBefore = 0;
  let inAfter = 0;
  changes.forEach(({ added, removed, count }, at) => {
    // After the last shared word, a truncated text has only its broken word, and the other text has the rest.
    const cutOff = (one: { truncated: boolean }, rest: number): boolean => one.truncated && rest <= 1;
    const tail = changes.slice(lastShared + 1);
    const lost =
      at > lastShared &&
      (cutOff(variant, tail.find((one) => one.added)?.count ?? 0) ||
        cutOff(base, tail.find((one) => one.removed)?.count ?? 0));
    if (removed && !lost) {
      writeUpTo(after[inAfter]?.start ?? after.at(-1)?.end ?? 0);
      const text = base.text.slice(before[inBefore]!.start, before[inBefore + count - 1]!.end);
      parts.push({ text, change: "removed" });
    } else if (added && !lost) {
      writeUpTo(after[inAfter]!.start);
      writeUpTo(after[inAfter + count - 1]!.end, "added");
    }
    if (!added) inBefore += count;
    if (!removed) inAfter += count;
  });
  writeUpTo(variant.text.length);
  return parts;
}

/** Writes the parts as `git diff --word-diff` does: `[-removed-]` and `{+added+}`. */
export function differencesText(parts: readonly TextPart[]): string {
  return parts
    .map(({ text, change }) => (change === "added" ? `{+${text}+}` : change === "removed" ? `[-${text}-]` : text))
    .join("");
}
