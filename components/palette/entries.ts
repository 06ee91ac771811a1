// What the command palette offers for a typed text, in order.
import { AtSign, Hash, type LucideIcon, Search } from "lucide-react";
import type { Suggestion } from "@/lib/analyses/reader/suggestions";
import type { FieldFacts } from "@/lib/dataset/fields";
import { foldTag } from "@/lib/query/filter/values";
import { PAGES, type PageEntry, whyEmpty } from "../shell/pages";
import { labelOf, plural } from "../view/format";

export interface Entry {
  kind: "page" | "account" | "hashtag" | "search";
  /** A route, an account, a hashtag or a search. */
  value: string;
  label: string;
  detail: string;
  Icon: LucideIcon;
}

export type SuggestedField = "author" | "mention" | "hashtag";

export const MAX_OF_KIND = 5;
/** A shorter text would match too many of the pages' descriptions. */
const MIN_ABOUT_LENGTH = 3;

export const keyOf = ({ kind, value }: Entry): string => `${kind} ${value}`;

/** Whether to look a text up in a field. `@` asks for accounts only, and `#` for hashtags. */
export function asksFor(field: SuggestedField, typed: string, facts: FieldFacts): boolean {
  const text = typed.trim();
  return text !== "" && facts.fields.includes(field) && !text.startsWith(field === "hashtag" ? "@" : "#");
}

/** The pages whose names start with the text. They come first, whatever the dataset suggests. */
export function pagesNamed(typed: string): PageEntry[] {
  return PAGES.filter(({ name }) => name.toLowerCase().startsWith(typed.trim().toLowerCase()));
}

function pagesAbout(text: string): PageEntry[] {
  if (text.length < MIN_ABOUT_LENGTH) return [];
  return PAGES.filter(({ about }) => ` ${about.toLowerCase()}`.includes(` ${text.toLowerCase()}`));
}

/** `found` may still answer an earlier text, so only what fits this one is kept. */
export function listEntries(typed: string, facts: FieldFacts, found: Record<SuggestedField, Suggestion[]>): Entry[] {
  const text = typed.trim();
  const folded = foldTag(text);
  const fitting = (field: SuggestedField): Suggestion[] =>
    asksFor(field, text, facts)
      ? found[field].filter(
          ({ value, name }) => foldTag(value).includes(folded) || name?.toLowerCase().includes(folded),
        )
      : [];
  const authors = fitting("author");
  const mentioned = fitting("mention").filter(
    (one) => !authors.some(({ value }) => foldTag(value) === foldTag(one.value)),
  );

  const account = ({ value, name, tweets }: Suggestion, unit: string): Entry => {
    const detail = [name !== value && name, plural(tweets, unit)].filter(Boolean).join(" · ");
    return { kind: "account", value, label: labelOf("account", value), detail, Icon: AtSign };
  };
  const hashtag = ({ value, tweets }: Suggestion): Entry => {
    return { kind: "hashtag", value, label: labelOf("hashtag", value), detail: plural(tweets, "tweet"), Icon: Hash };
  };
  const page = (one: PageEntry): Entry => {
    const detail = whyEmpty(one, facts)?.sentence ?? one.about;
    return { kind: "page", value: one.route, label: one.name, detail, Icon: one.Icon };
  };

  // An exact match comes first, then what starts with the text, and within those the most used.
  const fit = ({ value }: Suggestion): number =>
    Number(foldTag(value) === folded) + Number(foldTag(value).startsWith(folded));
  type Ranked = { suggestion: Suggestion; entry: Entry };
  const byFit = ({ suggestion: a }: Ranked, { suggestion: b }: Ranked): number =>
    fit(b) - fit(a) || b.tweets - a.tweets;
  const accounts = [
    ...authors.map((suggestion) => ({ suggestion, entry: account(suggestion, "tweet") })),
    ...mentioned.map((suggestion) => ({ suggestion, entry: account(suggestion, "mention") })),
  ];
  const hashtags = fitting("hashtag").map((suggestion) => ({ suggestion, entry: hashtag(suggestion) }));
  const suggested = [accounts, hashtags]
    .filter((group) => group.length > 0)
    .map((group) => group.toSorted(byFit).slice(0, MAX_OF_KIND))
    .sort((a, b) => byFit(a[0]!, b[0]!))
    .flatMap((group) => group.map(({ entry }) => entry));

  const named = pagesNamed(text);
  const search: Entry = {
    kind: "search",
    value: text,
    label: `Search the tweets for “${text}”`,
    detail: "",
    Icon: Search,
  };
  return [
    ...named.map(page),
    ...suggested,
    ...pagesAbout(text)
      .filter((one) => !named.includes(one))
      .map(page),
    ...(text === "" ? [] : [search]),
  ];
}
