import { type TextColumn, textColumn } from "../../dataset/buffers/columns";
import { composed } from "../../tweet/words/characters";
import { foldName } from "../../tweet/words/scan-text";
import type { Spellings } from "./tweet-batch";

/** Beyond this length, as of an app's link, the engine's own hashing is the quicker. */
const SHORT = 30;

/** A batch's own keys for the values of one field. */
export class NameList {
  private readonly names: string[] = [];
  /** By a hash of our own, or the next free number after it: a `Map` is slow to hash a string that was just cut out. */
  private readonly keys = new Map<number, number>();
  private readonly long = new Map<string, number>();

  keyOf(name: string | null): number {
    if (!name) return -1;
    if (name.length > SHORT) return this.long.get(name) ?? this.long.set(name, this.names.push(name) - 1).get(name)!;
    let hash = 0;
    for (let at = 0; at < name.length; at++) hash = Math.imul(hash ^ name.charCodeAt(at), 0x01000193);
    for (hash >>>= 3; ; hash++) {
      const key = this.keys.get(hash);
      if (key === undefined) break;
      if (this.names[key] === name) return key;
    }
    this.keys.set(hash, this.names.length);
    return this.names.push(name) - 1;
  }

  /** The names, each passed through `tidy`: once for a name, however many rows carry it. */
  column(tidy: (name: string) => string | null = (name) => name): TextColumn {
    return textColumn(this.names.map((name) => tidy(name)));
  }

  spellings(): Spellings {
    return { spelled: this.column(composed), folded: this.column(foldName) };
  }
}
