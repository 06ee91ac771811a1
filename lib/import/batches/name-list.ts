import { type TextColumn, textColumn } from "../../dataset/columns";
import { composed } from "../../tweet/characters";
import { foldName } from "../../tweet/scan-text";
import type { Spellings } from "./tweet-batch";

/** A batch's own keys for the values of one field. */
export class NameList {
  private readonly keys = new Map<string, number>();

  keyOf(name: string | null): number {
    if (!name) return -1;
    let key = this.keys.get(name);
    if (key === undefined) this.keys.set(name, (key = this.keys.size));
    return key;
  }

  /** The names, each passed through `tidy`: once for a name, however many rows carry it. */
  column(tidy: (name: string) => string | null = (name) => name): TextColumn {
    return textColumn(Array.from(this.keys.keys(), (name) => tidy(name)));
  }

  spellings(): Spellings {
    return { spelled: this.column(composed), folded: this.column(foldName) };
  }
}
