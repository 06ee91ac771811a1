import { type Column, type NumberList, TextList, flags, integers, times } from "../../dataset/buffers/columns";
import { LIST_SEPARATOR } from "../../tweet/fields";
import { type TweetField, type TweetFieldName, blankTweet } from "../../tweet/tweet";
import { NameList } from "./name-list";

interface FieldList<List> {
  /** The field's place among the properties of a tweet, which all have in the same order. */
  place: number;
  column: string;
  list: List;
}

export const encodeFlag = (value: boolean | null): number => (value === null ? -1 : value ? 1 : 0);

/** Builds a column for each of some declared fields. The fields are grouped by type, so each loop handles one. */
export class FieldColumns {
  /** For each field that has a dictionary, the names that the batch's keys stand for. */
  readonly names: Partial<Record<TweetFieldName, NameList>> = {};
  private readonly places: number[];
  private readonly keys: (FieldList<NumberList<Int32Array>> & { names: NameList })[] = [];
  private readonly counts: FieldList<NumberList<Int32Array>>[] = [];
  private readonly reals: FieldList<NumberList<Float64Array>>[] = [];
  private readonly flags: FieldList<NumberList<Int8Array>>[] = [];
  private readonly texts: FieldList<TextList>[] = [];
  private readonly lists: FieldList<TextList>[] = [];

  constructor(fields: readonly TweetField[]) {
    const properties = Object.keys(blankTweet());
    this.places = fields.map(({ name }) => properties.indexOf(name));
    for (const { name, column, type, kind, dictionary } of fields) {
      const place = properties.indexOf(name);
      if (dictionary) this.keys.push({ place, column, list: integers(), names: (this.names[name] = new NameList()) });
      else if (type === "integer") this.counts.push({ place, column, list: integers() });
      else if (type === "real" || type === "time") this.reals.push({ place, column, list: times() });
      else if (type === "flag") this.flags.push({ place, column, list: flags() });
      else (kind === "list" ? this.lists : this.texts).push({ place, column, list: new TextList() });
    }
  }

  /** Whether a tweet has any of the fields. */
  hasAny(values: readonly unknown[]): boolean {
    for (const place of this.places) if (values[place] !== null) return true;
    return false;
  }

  /** Takes a tweet as `Object.values` gives it, since reading dozens of properties by computed names is far slower. */
  add(values: readonly unknown[]): void {
    for (const { place, list, names } of this.keys) list.push(names.keyOf(values[place] as string | null));
    for (const { place, list } of this.counts) list.push((values[place] as number | null) ?? -1);
    for (const { place, list } of this.reals) list.push((values[place] as number | null) ?? NaN);
    for (const { place, list } of this.flags) list.push(encodeFlag(values[place] as boolean | null));
    for (const { place, list } of this.texts) list.push(values[place] as string | null);
    for (const { place, list } of this.lists)
      list.push((values[place] as string[] | null)?.join(LIST_SEPARATOR) ?? null);
  }

  /** The columns, by their names in the table. */
  finish(): Record<string, Column> {
    const all = [this.keys, this.counts, this.reals, this.flags, this.texts, this.lists].flat();
    return Object.fromEntries(all.map(({ column, list }) => [column, list.view()]));
  }
}
