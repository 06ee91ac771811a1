import { type Column, type NumberList, TextList, flags, integers, times } from "../../dataset/buffers/columns";
import { LIST_SEPARATOR } from "../../tweet/fields";
import type { Tweet, TweetField, TweetFieldName } from "../../tweet/tweet";
import { NameList } from "./name-list";

interface FieldList<List> {
  name: TweetFieldName;
  column: string;
  list: List;
}

export const encodeFlag = (value: boolean | null): number => (value === null ? -1 : value ? 1 : 0);

/** Builds a column for each of some declared fields. The fields are grouped by type, so each loop handles one. */
export class FieldColumns {
  /** For each field that has a dictionary, the names that the batch's keys stand for. */
  readonly names: Partial<Record<TweetFieldName, NameList>> = {};
  private readonly keys: (FieldList<NumberList<Int32Array>> & { names: NameList })[] = [];
  private readonly counts: FieldList<NumberList<Int32Array>>[] = [];
  private readonly reals: FieldList<NumberList<Float64Array>>[] = [];
  private readonly flags: FieldList<NumberList<Int8Array>>[] = [];
  private readonly texts: FieldList<TextList>[] = [];
  private readonly lists: FieldList<TextList>[] = [];

  constructor(fields: readonly TweetField[]) {
    for (const { name, column, type, kind, dictionary } of fields) {
      if (dictionary) this.keys.push({ name, column, list: integers(), names: (this.names[name] = new NameList()) });
      else if (type === "integer") this.counts.push({ name, column, list: integers() });
      else if (type === "real" || type === "time") this.reals.push({ name, column, list: times() });
      else if (type === "flag") this.flags.push({ name, column, list: flags() });
      else (kind === "list" ? this.lists : this.texts).push({ name, column, list: new TextList() });
    }
  }

  add(tweet: Tweet): void {
    for (const { name, list, names } of this.keys) list.push(names.keyOf(tweet[name] as string | null));
    for (const { name, list } of this.counts) list.push((tweet[name] as number | null) ?? -1);
    for (const { name, list } of this.reals) list.push((tweet[name] as number | null) ?? NaN);
    for (const { name, list } of this.flags) list.push(encodeFlag(tweet[name] as boolean | null));
    for (const { name, list } of this.texts) list.push(tweet[name] as string | null);
    for (const { name, list } of this.lists) list.push((tweet[name] as string[] | null)?.join(LIST_SEPARATOR) ?? null);
  }

  /** The columns, by their names in the table. */
  finish(): Record<string, Column> {
    const all = [this.keys, this.counts, this.reals, this.flags, this.texts, this.lists].flat();
    return Object.fromEntries(all.map(({ column, list }) => [column, list.view()]));
  }
}
