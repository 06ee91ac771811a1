import { useCombobox } from "downshift";
import { useRouter } from "next/navigation";
import { type KeyboardEvent, type ReactNode, useEffect, useEffectEvent, useState } from "react";
import type { Suggestion } from "@/lib/analyses/reader/suggestions";
import { useProfileHref } from "../profile/profile-link";
import { Modal, ModalTitle } from "../ui/dialog";
import { useSuggestions } from "../ui/value-picker";
import { useDataset } from "../view/dataset-context";
import { changeFilter, useHref } from "../view/url-state";
import { type Entry, MAX_OF_KIND, type SuggestedField, asksFor, keyOf, listEntries, pagesNamed } from "./entries";

const ACTIONS: Record<Entry["kind"], string> = {
  page: "open the page",
  account: "open the profile",
  hashtag: "filter by the hashtag",
  search: "read the tweets that match",
};

function useFound(field: SuggestedField, typed: string): { found: Suggestion[]; busy: boolean } {
  const asks = asksFor(field, typed, useDataset().facts);
  const { found, busy } = useSuggestions(field, typed.trim(), MAX_OF_KIND, asks);
  return { found, busy: asks && busy };
}

function useEntries(typed: string): { entries: Entry[]; busy: boolean } {
  const { facts } = useDataset();
  const author = useFound("author", typed);
  const mention = useFound("mention", typed);
  const hashtag = useFound("hashtag", typed);
  return {
    entries: listEntries(typed, facts, { author: author.found, mention: mention.found, hashtag: hashtag.found }),
    busy: author.busy || mention.busy || hashtag.busy,
  };
}

function Choices({ onClose }: { onClose(): void }): ReactNode {
  const router = useRouter();
  const href = useHref();
  const profileHref = useProfileHref();
  const [typed, setTyped] = useState("");
  // The highlight follows an entry and not a position, since suggestions arrive above and below it.
  const [movedTo, setMovedTo] = useState<string | null>(null);
  const [entered, setEntered] = useState(false);
  const { entries, busy } = useEntries(typed);
  const movedIndex = entries.findIndex((entry) => keyOf(entry) === movedTo);
  const activeIndex = Math.max(movedIndex, 0);
  const active = entries[activeIndex]!;

  const choose = ({ kind, value }: Entry): void => {
    onClose();
    if (kind === "hashtag") changeFilter({ hashtag: [value] });
    else if (kind === "account") router.push(profileHref(value));
    else router.push(kind === "page" ? href(value) : href("/tweets", { query: value }));
  };
  // Enter waits for as long as the suggestions can still change the first entry.
  const settled = !busy || movedIndex >= 0 || pagesNamed(typed).length > 0;
  const chooseActive = useEffectEvent(() => choose(active));
  useEffect(() => {
    if (entered && settled) chooseActive();
  }, [entered, settled]);

  const { InputKeyDownArrowDown, InputKeyDownArrowUp, InputKeyDownPageDown, InputKeyDownPageUp, ItemMouseMove } =
    useCombobox.stateChangeTypes;
  const moves: string[] = [
    InputKeyDownArrowDown,
    InputKeyDownArrowUp,
    InputKeyDownPageDown,
    InputKeyDownPageUp,
    ItemMouseMove,
  ];
  const { getLabelProps, getInputProps, getMenuProps, getItemProps } = useCombobox({
    items: entries,
    isOpen: true,
    inputValue: typed,
    selectedItem: null,
    highlightedIndex: activeIndex,
    onHighlightedIndexChange({ type, highlightedIndex }) {
      const entry = entries[highlightedIndex];
      if (entry && moves.includes(type)) setMovedTo(keyOf(entry));
    },
  });
  const onKeyDown = (event: KeyboardEvent & { preventDownshiftDefault?: boolean }): void => {
    // Home and End move the caret. Enter also confirms a word in a Japanese or Chinese input method.
    event.preventDownshiftDefault = ["Enter", "Home", "End"].includes(event.key);
    if (event.key !== "Enter" || event.nativeEvent.isComposing) return;
    event.preventDefault();
    setEntered(true);
  };

  return (
    <>
      <ModalTitle className="sr-only">Go to</ModalTitle>
      <label {...getLabelProps()} className="sr-only">
        Page, account or hashtag
      </label>
      <input
        {...getInputProps({
          onKeyDown,
          onChange({ currentTarget }) {
            setTyped(currentTarget.value);
            setMovedTo(null);
            setEntered(false);
          },
        })}
        className="h-12 w-full border-b px-4 text-base outline-none placeholder:text-muted"
        placeholder="A page, an @account or a #hashtag"
        autoCapitalize="off"
        spellCheck={false}
      />
      <ul {...getMenuProps()} aria-busy={busy} className="max-h-[min(25rem,55dvh)] overflow-y-auto p-1.5">
        {entries.map((entry, index) => (
          <li
            key={keyOf(entry)}
            {...getItemProps({ item: entry, index, onClick: () => choose(entry) })}
            aria-selected={entry === active}
            className="menu-item gap-2.5 px-2.5 aria-selected:bg-wash"
          >
            <entry.Icon size={15} className="shrink-0 text-muted" aria-hidden />
            <bdi className="max-w-[85%] shrink-0 font-medium wrap-anywhere">{entry.label}</bdi>{" "}
            <bdi className="ml-auto truncate text-xs text-muted">{entry.detail}</bdi>
          </li>
        ))}
      </ul>
      <p className="border-t px-4 py-2 text-xs text-muted">
        {settled ? `Press Enter to ${ACTIONS[active.kind]}.` : "Looking in the dataset…"}
      </p>
    </>
  );
}

/** Finds a page, an account or a hashtag by typing. */
export function Palette({ onClose }: { onClose(): void }): ReactNode {
  return (
    <Modal
      placement="grid-cols-1 items-start justify-items-center p-2 sm:pt-[14vh]"
      className="floating w-full overflow-hidden sm:w-xl"
      onClose={onClose}
    >
      <Choices onClose={onClose} />
    </Modal>
  );
}
