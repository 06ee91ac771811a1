// Chooses each field's columns: by the words of their names, by their values, and by their relations.
import type { Sample } from "../rows/cells";
import { readManifest } from "../rows/own-export";
import { TABLE_FORMATS, type TableFormat } from "../rows/tables";
import { plainName, splitWords, withoutIndex } from "./column-name";
import { type Context, MIN_SCORE } from "./evidence/scores";
import { hasEntities, isProse } from "./evidence/text";
import { EVIDENCE, FOUND_BY_VALUE } from "./evidence/weighers";
import { EXACT_NAME, nameScore } from "./field-names";
import { FIELD_SPECS, type FieldSpec, type Mapping, TABLE_FIELDS, type TableField } from "./fields";
import { type SampledColumn, sampledColumns } from "./sampled-column";

export interface Guess extends Context {
  mapping: Mapping;
  /** The text's column is "named" as such, "likely" by its values and the other columns, or "doubtful". */
  certainty: "named" | "likely" | "doubtful";
  /** Another column that could be the text. */
  rival?: string;
}

interface Candidate {
  field: TableField;
  column: SampledColumn;
  score: number;
}

/** These are chosen first and in this order, because each is evidence for the next. */
const LEADING_FIELDS: TableField[] = ["text", "url", "id", "time", "author"];
/** Two columns of sentences whose scores are closer than this could each be the text. */
const CLEAR_LEAD = 0.08;
/** Whatever its values, a column with one of these concepts is not about the tweet itself. */
const OTHER_SUBJECTS = ["retweeted", "quoted", "reply", "to", "parent", "media", "place", "mention", "hashtag"];
/** A column that has values goes before an empty one, even if that has the better name. */
const EMPTY_COST = 0.22;
const PARTS = ["retweeted", "quoted", "extended", "note"];

export function formatOf(columns: readonly string[]): TableFormat | null {
  const names = new Set(columns.map(plainName));
  return TABLE_FORMATS.find(({ signature }) => signature.split(" ").every((name) => names.has(name))) ?? null;
}

class Assignment implements Context {
  readonly mapping: Mapping = {};
  readonly chosen: Context["chosen"] = {};
  private readonly claimed = new Set<SampledColumn>();

  constructor(readonly columns: readonly SampledColumn[]) {}

  claim(field: TableField, columns: readonly SampledColumn[]): void {
    if (columns.length === 0) return;
    this.mapping[field] = [...(this.mapping[field] ?? []), ...columns.map(({ name }) => name)];
    this.chosen[field] ??= columns.find(({ isEmpty }) => !isEmpty) ?? columns[0];
    // The category may be a column that is something else too, such as the language.
    if (field !== "category") for (const column of columns) this.claimed.add(column);
  }

  /** The free columns that could hold a field, best first. */
  candidates(field: TableField): Candidate[] {
    const { accepts }: FieldSpec = TABLE_FIELDS[field];
    const shared = this.chosen.text?.concepts.filter((concept) => concept !== "plural");
    const weigh = (column: SampledColumn, named: number): Candidate[] => {
      if (column.isEmpty ? named < EXACT_NAME : accepts && !column.mostly(accepts, named > 0 ? 0.5 : 0.9)) return [];
      const score = EVIDENCE[field]?.(column, named, this) ?? named;
      return score >= MIN_SCORE ? [{ field, column, score: score - (column.isEmpty ? EMPTY_COST : 0) }] : [];
    };
    const found: Candidate[] = [];
    const unnamed: SampledColumn[] = [];
    for (const column of this.columns) {
      const named = this.claimed.has(column) ? -1 : nameScore(field, column.name, shared);
      if (named > 0) found.push(...weigh(column, named));
      else if (named === 0) unnamed.push(column);
    }
    const settled = FOUND_BY_VALUE[field];
    if (settled !== undefined && !found.some(({ score }) => score >= settled)) {
      for (const column of unnamed) if (!column.has(...OTHER_SUBJECTS)) found.push(...weigh(column, 0));
    }
    return found.sort((a, b) => b.score - a.score);
  }

  /** Gives the other fields their columns, the best pair of all first. */
  claimRest(fields: readonly TableField[]): void {
    const taken: Candidate[] = [];
    for (const candidate of fields.flatMap((field) => this.candidates(field)).sort((a, b) => b.score - a.score)) {
      const { field, column, score } = candidate;
      const { several }: FieldSpec = TABLE_FIELDS[field];
      const rivals = taken.filter((other) => other.field === field);
      const beats = (rival: Candidate): boolean =>
        PARTS.every((part) => rival.column.has(part) === column.has(part)) &&
        Math.abs(rival.score - score) > 1e-9 &&
        !isSpread(rival.column, column);
      if (this.claimed.has(column) || (several ? several === "part" && rivals.some(beats) : rivals.length > 0))
        continue;
      taken.push(candidate);
      this.claimed.add(column);
    }
    // A long form comes before the truncated one, and the tweet's own values before those of its original.
    const rank = ({ column }: Candidate): number =>
      Number(column.has("retweeted", "quoted")) * 2 - Number(column.has("extended", "note"));
    for (const { field, column } of taken.sort((a, b) => rank(a) - rank(b))) this.claim(field, [column]);
  }
}

function isSpread(a: SampledColumn, b: SampledColumn): boolean {
  return withoutIndex(a.name) === withoutIndex(b.name);
}

/** The best column of text, with the long forms that only some rows have before it, and those that fill its gaps after it. */
function textColumns([best, ...others]: readonly Candidate[]): SampledColumn[] {
  if (!best) return [];
  const text = best.column;
  const named = others.map(({ column }) => column).filter(({ name }) => nameScore("text", name) >= EXACT_NAME);
  const longer = named.filter(
    (column) =>
      column.has("note", "extended", "full", "long") &&
      column.filled < text.filled &&
      (column.agreement(text, (long, short) => long.length >= short.length - 30) ?? 1) > 0.5,
  );
  const fillsGaps = (column: SampledColumn): boolean =>
    text.filled < 1 &&
    (text.has("note", "extended", "full", "long") || column.cells.every((cell, row) => !cell || !text.cells[row]));
  return [...longer, text, ...named.filter((column) => !longer.includes(column) && fillsGaps(column))];
}

/** Whether a table whose text has no telling name is one of posts, rather than of accounts or of anything else. */
function holdsPosts({ chosen }: Context): boolean {
  const { text, url, id, time, author, name, author_id, followers } = chosen;
  if (text!.filled < 0.5) return false;
  if ([url, chosen.retweets, chosen.replies, chosen.views].some((column) => column && column.filled > 0.5)) return true;
  const account = author ?? name ?? author_id;
  // An account's description repeats with the account, and a table of accounts lists each once.
  if (text!.has("description", "bio")) return account !== undefined && account.determines(text) < 0.8;
  if (followers && account?.variety === 1) return false;
  return text!.has("comment") || text!.mean(hasEntities) >= 0.2 || Boolean(time && (id ?? account));
}

/** `fixed` has the columns that the user chose. An empty list there means none. */
export function guessMapping(sample: Sample, format: TableFormat | null, fixed: Mapping = {}): Guess {
  // An export's own columns stay own columns, whatever their names.
  const own = new Set(readManifest(sample).map(({ path }) => path));
  const all = sampledColumns(sample);
  const columns = all.filter(({ name }) => !own.has(name));
  const assignment = new Assignment(columns);
  const taken = new Set(Object.entries(fixed).flatMap(([field, names]) => (field === "category" ? [] : names)));
  const given = { ...fixed };
  for (const [field, names] of Object.entries(format?.fields ?? {}) as [TableField, string][]) {
    const found = splitWords(names).flatMap(
      (plain) => columns.find(({ name }) => plainName(name) === plain)?.name ?? [],
    );
    given[field] ??= found.filter((name) => !taken.has(name));
  }
  for (const [field, names] of Object.entries(given) as [TableField, string[]][]) {
    assignment.claim(
      field,
      all.filter(({ name }) => names.includes(name)),
    );
  }

  let texts: Candidate[] = [];
  for (const field of LEADING_FIELDS.filter((one) => !given[one])) {
    const candidates = assignment.candidates(field);
    if (field === "text") texts = candidates;
    assignment.claim(
      field,
      field === "text" ? textColumns(candidates) : candidates.slice(0, 1).map(({ column }) => column),
    );
  }
  assignment.claimRest(
    FIELD_SPECS.map(([field]) => field).filter((one) => !given[one] && !LEADING_FIELDS.includes(one)),
  );

  const { mapping, chosen } = assignment;
  if (!mapping.text && !given.text) {
    // Sentences under a name that speaks against them are offered, but never taken without asking.
    const mapped = Object.values(mapping).flat();
    const prose = columns.find(
      (column) => !mapped.includes(column.name) && column.variety > 0.8 && column.mostly(isProse),
    );
    if (prose)
      return {
        mapping: { ...mapping, text: [prose.name] },
        chosen: { ...chosen, text: prose },
        columns,
        certainty: "doubtful",
      };
  }
  // One coordinate alone is something else, and stays an own column.
  if (!mapping.latitude) delete mapping.longitude;
  if (!mapping.longitude) delete mapping.latitude;
  const [best, second] = texts;
  const named = best ? nameScore("text", best.column.name) : 1;
  const rival =
    second && second.column.variety > 0.5 && !isCopy(best!.column, second.column) ? second.column.name : undefined;
  const isClear = !rival || named > 0 || best!.score - second!.score >= CLEAR_LEAD;
  const certainty = named >= EXACT_NAME ? "named" : isClear && holdsPosts(assignment) ? "likely" : "doubtful";
  return { mapping, chosen, columns, certainty, rival };
}

function isCopy(a: SampledColumn, b: SampledColumn): boolean {
  return (a.agreement(b, (one, other) => one.slice(0, 20) === other.slice(0, 20)) ?? 0) > 0.8;
}
