import { useEffect } from "react";
import { askWorker } from "@/lib/browser/engine/session";
import { useSuggestions } from "../ui/value-picker";
import { useDataset } from "../view/dataset-context";
import { valueLabel } from "../view/fields";
import { plural } from "../view/format";
import { useFilter } from "../view/url-state";
import { type Completion, type Token, fieldOfToken, fixedCompletions, valueText } from "./completion";

const MAX_VALUES = 8;
const MAX_WORDS = 5;
const MAX_COMPLETIONS = 14;
const MIN_WORD_LENGTH = 2;

/** What to offer for a token: operators and fields, or the most common values in the whole dataset. */
export function useCompletions(token: Token | null): { completions: Completion[]; busy: boolean } {
  const { facts } = useDataset();
  const { tz } = useFilter().filter;
  const field = token ? fieldOfToken(facts, token) : undefined;
  const isWord = token?.opening === "";
  const typed = token?.typed ?? "";
  const asks = (field?.kind === "category" || field?.kind === "list") && (!isWord || typed.length >= MIN_WORD_LENGTH);
  const { found, busy } = useSuggestions(field?.name ?? "", typed, MAX_VALUES, asks);
  if (!token) return { completions: [], busy: false };

  // Until the answer comes, `found` belongs to an earlier token, and maybe to another field.
  const values = (asks && !busy ? found : [])
    .filter(({ value }) => !isWord || (value.startsWith(typed.toLowerCase()) && value.length > typed.length))
    .slice(0, isWord ? MAX_WORDS : MAX_VALUES)
    .map(({ value, name, tweets }): Completion => {
      const label = name ?? valueLabel(field!, value);
      const isTelling = /language|country/.test(field!.name) || (name !== null && name !== value);
      // A search for a word also finds it in hashtags and links, so the word's own count would not be its result.
      const detail = isWord ? "" : [...(isTelling ? [label] : []), plural(tweets, "tweet")].join(" · ");
      return { text: token.opening + (token.opening.endsWith(":") ? valueText(value) : value), detail };
    });
  const completions = [...fixedCompletions(facts, token, tz).slice(0, MAX_COMPLETIONS - values.length), ...values];
  return { completions, busy: asks && busy };
}

/** Has the tab index the texts while the user types a first search. */
export function useTextIndex(wanted: boolean): void {
  const { entry } = useDataset();
  useEffect(() => {
    if (!wanted || entry.place) return;
    const controller = new AbortController();
    // Without the index a search is slower and as right, so a failure needs no message.
    askWorker(entry, "indexTexts", undefined, { signal: controller.signal }).catch(() => {});
    return () => controller.abort();
  }, [entry, wanted]);
}
