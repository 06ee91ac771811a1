import { Search } from "lucide-react";
import { type KeyboardEvent, type ReactNode, useId, useLayoutEffect, useRef, useState } from "react";
import { useDataset } from "../view/dataset-context";
import { type Completion, complete, tokenAt } from "./completion";
import { Mistake, QueryReading, mistakeIn } from "./query-reading";
import { useCompletions, useTextIndex } from "./use-completions";

interface SearchBoxProps {
  label: string;
  placeholder?: string;
  className?: string;
  /** The search that is in force. */
  value: string;
  /** Called with a search that has no mistake, on Enter, on leaving the box, and when it is emptied. */
  onSearch(query: string): void;
  /** Controls under the suggestions, for a search that has no mistake. */
  actions?(query: string): ReactNode;
}

/** A box for a search, which suggests what to type, and shows how the search is read or where its mistake is. */
export function SearchBox({
  label,
  placeholder = label,
  className = "",
  value,
  onSearch,
  actions,
}: SearchBoxProps): ReactNode {
  const { facts } = useDataset();
  const id = useId();
  const input = useRef<HTMLInputElement>(null);
  const placedCaret = useRef<number>(null);
  const [text, setText] = useState(value);
  const [caret, setCaret] = useState(value.length);
  const [open, setOpen] = useState(false);
  const [active, setActive] = useState(-1);
  /** The user has tried to apply the text. Until then a mistake at the caret is only an unfinished search. */
  const [tried, setTried] = useState(true);
  const [used, setUsed] = useState(false);
  // The value changes under the box too: by Back, or when its chip is removed.
  const [shownValue, setShownValue] = useState(value);
  if (value !== shownValue) {
    setShownValue(value);
    if (value !== text.trim()) setText(value);
  }

  const query = text.trim();
  const token = open ? tokenAt(text, Math.min(caret, text.length)) : null;
  const { completions: offered, busy } = useCompletions(token);
  // After a space the operators would hide the page's results for no reason.
  const completions = query !== "" && token?.opening === "" && token.typed === "" ? [] : offered;
  const mistake = mistakeIn(facts, text);
  const isTyping = !tried && token !== null && completions.length > 0 && mistake !== null && mistake.end > token.start;
  useTextIndex(used || value !== "");
  useLayoutEffect(() => {
    if (placedCaret.current !== null) input.current!.setSelectionRange(placedCaret.current, placedCaret.current);
    placedCaret.current = null;
  });

  const edit = (next: string, at: number): void => {
    setText(next);
    setCaret(at);
    setActive(-1);
    setTried(false);
    setOpen(true);
    if (next === "" && value !== "") onSearch("");
  };
  const choose = (chosen: Completion): void => {
    const next = complete(text, token!, chosen);
    placedCaret.current = next.caret;
    edit(next.text, next.caret);
  };
  const apply = (): void => {
    setTried(true);
    if (!mistake && query !== value) onSearch(query);
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    // Enter also confirms a word in a Japanese or Chinese input method.
    if (event.nativeEvent.isComposing) return;
    const places = completions.length + 1;
    if (event.key === "Enter" && open && completions[active]) choose(completions[active]);
    else if (event.key === "Enter") {
      apply();
      setOpen(mistake !== null);
    } else if (event.key === "Escape" && open) setOpen(false);
    else if (event.key !== "ArrowDown" && event.key !== "ArrowUp") return;
    else if (!open) setOpen(true);
    else setActive(((active + 1 + (event.key === "ArrowDown" ? 1 : places - 1)) % places) - 1);
    event.preventDefault();
  };

  return (
    <div
      className={`relative min-w-36 ${className}`}
      onBlur={({ currentTarget, relatedTarget }) => {
        if (currentTarget.contains(relatedTarget)) return;
        apply();
        setOpen(false);
      }}
    >
      <Search size={14} className="pointer-events-none absolute top-2.25 left-2.5 text-muted" aria-hidden />
      <input
        ref={input}
        type="search"
        role="combobox"
        className="field w-full pl-8 aria-invalid:border-danger"
        aria-label={label}
        aria-autocomplete="list"
        aria-expanded={open && completions.length > 0}
        aria-controls={`${id}-list`}
        aria-describedby={`${id}-reading`}
        aria-invalid={tried && mistake !== null}
        aria-activedescendant={open && completions[active] ? `${id}-${active}` : undefined}
        placeholder={placeholder}
        autoComplete="off"
        autoCapitalize="off"
        spellCheck={false}
        value={text}
        onFocus={() => setUsed(true)}
        onClick={() => setOpen(true)}
        onSelect={({ currentTarget }) => setCaret(currentTarget.selectionEnd ?? text.length)}
        onChange={({ target }) => edit(target.value, target.selectionEnd ?? target.value.length)}
        onKeyDown={onKeyDown}
      />
      {!open && tried && mistake && (
        <p role="alert" className="mt-1 text-xs wrap-anywhere text-danger">
          Not applied. {mistake.sentence}
        </p>
      )}
      {/* A press on the panel must not take the focus, or it would close before the click. */}
      <div
        hidden={!open}
        className="floating absolute top-9 left-0 w-[30rem] min-w-full divide-y text-[13px] max-sm:w-[calc(100vw-2rem)]"
        onMouseDown={(event) => event.preventDefault()}
      >
        <div id={`${id}-reading`} className="px-3 py-2" aria-live="polite">
          {!open ? null : query === "" ? (
            <p className="leading-relaxed text-muted">
              Whole words, in any case. Try <code className="text-ink">flood OR rain</code>,{" "}
              <code className="text-ink">&quot;red cross&quot;</code>, <code className="text-ink">evacuat*</code>,{" "}
              <code className="text-ink">-donate</code>, <code className="text-ink">#tag</code> or{" "}
              <code className="text-ink">@name</code>.
            </p>
          ) : isTyping ? (
            <p className="leading-7 text-muted">Choose a value, or go on typing.</p>
          ) : mistake ? (
            <Mistake query={text} mistake={mistake} />
          ) : (
            <QueryReading query={text} />
          )}
        </div>
        <ul
          id={`${id}-list`}
          role="listbox"
          aria-label="Suggestions"
          aria-busy={busy}
          hidden={completions.length === 0}
          className="p-1"
        >
          {completions.map((one, at) => (
            <li
              key={one.text}
              id={`${id}-${at}`}
              role="option"
              aria-selected={at === active}
              className="menu-item justify-between py-1 hover:bg-raised aria-selected:bg-raised"
              onClick={() => choose(one)}
            >
              <bdi className="font-medium wrap-anywhere">{one.text}</bdi>
              <bdi className="text-right text-xs text-muted">{one.detail}</bdi>
            </li>
          ))}
        </ul>
        {open && query !== "" && !mistake && actions && (
          <div className="flex items-center justify-between gap-3 px-3 py-1.5 text-muted">
            Press Enter to search.
            {actions(query)}
          </div>
        )}
      </div>
    </div>
  );
}
