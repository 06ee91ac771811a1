"use client";

import { Search } from "lucide-react";
import { type KeyboardEvent, type ReactNode, useId, useState } from "react";
import { type Suggestion, suggestions } from "@/lib/analyses/reader/suggestions";
import { backendOf } from "@/lib/browser/backend/backend-of";
import type { DatasetView } from "@/lib/browser/engine/session";
import { NO_FILTER } from "@/lib/query/filter/filter";
import { foldTag } from "@/lib/query/filter/values";
import { useSuggestions } from "../ui/value-picker";
import { useDataset } from "../view/dataset-context";
import { formatHandle, plural } from "../view/format";
import { openProfile } from "./profile-link";

const SHOWN = 8;

/** The account with exactly the typed handle first, then authors, then accounts that are only mentioned. */
function listOptions(
  typed: string,
  authors: readonly Suggestion[],
  mentioned: readonly Suggestion[],
): (Suggestion & { count: string })[] {
  const isAuthor = (handle: string): boolean => authors.some(({ value }) => foldTag(value) === foldTag(handle));
  const isExact = ({ value }: Suggestion): number => Number(foldTag(value) === foldTag(typed.trim()));
  return [
    ...authors.map((one) => ({ ...one, count: plural(one.tweets, "tweet") })),
    ...mentioned
      .filter(({ value }) => !isAuthor(value))
      .map((one) => ({ ...one, count: plural(one.tweets, "mention") })),
  ]
    .sort((a, b) => isExact(b) - isExact(a))
    .slice(0, SHOWN);
}

/** The first option once the search has finished. Without one, the typed text, which the page then reports. */
async function findFirstOption(entry: DatasetView, typed: string): Promise<string> {
  const find = (field: string): Promise<Suggestion[]> =>
    backendOf(entry)
      .run(suggestions, NO_FILTER, { field, typed, top: SHOWN }, new AbortController().signal)
      .then(
        ({ rows }) => rows,
        () => [],
      );
  return listOptions(typed, await find("author"), await find("mention"))[0]?.value ?? typed;
}

/** Finds any account by type-ahead. */
export function AccountSearch(): ReactNode {
  const id = useId();
  const { entry } = useDataset();
  const [typed, setTyped] = useState("");
  const [open, setOpen] = useState(false);
  const [active, setActive] = useState(0);
  const authors = useSuggestions("author", typed, SHOWN, open);
  const few = !authors.busy && authors.found.length < SHOWN;
  const mentioned = useSuggestions("mention", typed, SHOWN, open && few);
  const options = listOptions(typed, authors.found, few && !mentioned.busy ? mentioned.found : []);
  const busy = authors.busy || (few && mentioned.busy);

  const choose = (account: string): void => {
    openProfile(account);
    setTyped("");
    setOpen(false);
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const step = { ArrowDown: 1, ArrowUp: options.length - 1 }[event.key];
    // While the search is running, the list still belongs to an earlier keystroke.
    const listed = open && !busy ? options[active]?.value : undefined;
    if (event.key === "Enter" && listed) choose(listed);
    else if (event.key === "Enter" && typed.trim()) void findFirstOption(entry, typed.trim()).then(choose);
    else if (event.key === "Escape") setOpen(false);
    else if (step === undefined) return;
    else if (open) setActive((active + step) % Math.max(options.length, 1));
    else setOpen(true);
    event.preventDefault();
  };

  return (
    <div className="relative w-full sm:w-80 print:hidden">
      <Search size={14} className="pointer-events-none absolute top-[9px] left-2.5 text-muted" aria-hidden />
      <input
        role="combobox"
        aria-label="Find an account"
        aria-autocomplete="list"
        aria-expanded={open}
        aria-controls={id}
        aria-activedescendant={open && options[active] ? `${id}-${active}` : undefined}
        className="field w-full pl-8"
        placeholder="Find an account by handle or name"
        autoComplete="off"
        value={typed}
        onChange={({ target }) => {
          setTyped(target.value);
          setActive(0);
          setOpen(true);
        }}
        onClick={() => setOpen(true)}
        onBlur={() => setOpen(false)}
        onKeyDown={onKeyDown}
      />
      {/* A press on the list must not take the focus, or the list would close before the click. */}
      <ul
        id={id}
        role="listbox"
        aria-label="Accounts"
        aria-busy={open && busy}
        hidden={!open}
        className="floating absolute z-10 mt-1 w-full p-1"
        onMouseDown={(event) => event.preventDefault()}
      >
        {options.map(({ value, name, count }, index) => (
          <li
            key={value}
            id={`${id}-${index}`}
            role="option"
            aria-selected={index === active}
            className="menu-item aria-selected:bg-raised"
            onMouseMove={() => setActive(index)}
            onClick={() => choose(value)}
          >
            <span className="min-w-0 flex-1 wrap-anywhere">
              <bdi className="font-medium">{formatHandle(value)}</bdi>{" "}
              {name !== value && <bdi className="text-muted">{name}</bdi>}
            </span>
            <span className="text-xs whitespace-nowrap text-muted tabular-nums">{count}</span>
          </li>
        ))}
        {options.length === 0 && (
          <li role="presentation" className="px-2 py-2 text-muted">
            {busy ? "Searching…" : "No matching account in this dataset."}
          </li>
        )}
      </ul>
    </div>
  );
}
