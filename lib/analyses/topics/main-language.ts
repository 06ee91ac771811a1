// A topic model of several languages finds the languages, or puts the rarer ones in topics at random.
import { aggregate } from "../../query/counting/aggregate";
import { not, oneOf } from "../../query/filter/tree";
import { narrow } from "../../query/select";
import type { Selection } from "../../query/selection";
import { leftOut } from "../analysis";

export interface OtherLanguages {
  /** The code of the language that was kept. */
  main: string;
  /** How many tweets were left out. */
  tweets: number;
}

/** Twitter's codes for a text in no known language. */
const NO_LANGUAGE = /^(und|zxx|art|q[a-z]{2})$/;

const baseOf = (code: string): string => code.split("-")[0]!;

/** The selection without the tweets that state another language than its most common one. */
export async function inMainLanguage(selection: Selection): Promise<[Selection, OtherLanguages | null]> {
  if (!selection.engine.facts.fields.includes("language")) return [selection, null];
  const rows = await aggregate<{ language: string; tweets: number }>(selection, {
    by: { language: { field: "language", missing: false } },
    measures: { tweets: "tweets" },
  });
  const stated = rows.filter(({ language }) => !NO_LANGUAGE.test(language));
  const totals = new Map<string, number>();
  for (const { language, tweets } of stated) totals.set(baseOf(language), (totals.get(baseOf(language)) ?? 0) + tweets);
  if (totals.size < 2) return [selection, null];

  const [main] = [...totals].sort(([a, m], [b, n]) => n - m || (a < b ? -1 : 1))[0]!;
  const others = stated.map(({ language }) => language).filter((language) => baseOf(language) !== main);
  const kept = await narrow(selection, not(oneOf("language", others.sort())));
  return [kept, { main, tweets: selection.count - kept.count }];
}

export function languageNote(others: OtherLanguages | null): string[] {
  if (!others) return [];
  // A file can name a language in words that are not a valid code.
  const isCode = /^[a-z]{2,3}$/.test(others.main);
  const name = isCode ? new Intl.DisplayNames("en", { type: "language" }).of(others.main) : others.main;
  return leftOut(others.tweets, `left out, in other languages than ${name}`);
}
