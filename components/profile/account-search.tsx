import { Search } from "lucide-react";
import { type KeyboardEvent, type ReactNode, useId, useState } from "react";
import { useSuggestions } from "../ui/value-picker";
import { formatHandle, plural } from "../view/format";
import { openProfile } from "./profile-link";

const SHOWN = 8;

/** Finds any account by type-ahead: the authors first, then accounts that are only mentioned. */
export function AccountSearch(): ReactNode {
  const id = useId();
  const [typed, setTyped] = useState("");
  const [open, setOpen] = useState(false);
  const [active, setActive] = useState(0);
  const authors = useSuggestions("author", typed, SHOWN, open);
  const few = !authors.busy && authors.found.length < SHOWN;
  const mentioned = useSuggestions("mention", typed, SHOWN, open && few);
  const isAuthor = (handle: string): boolean =>
    authors.found.some(({ value }) => value.toLowerCase() === handle.toLowerCase());
  const options = [
    ...authors.found.map((one) => ({ ...one, count: plural(one.tweets, "tweet") })),
    ...(few && !mentioned.busy ? mentioned.found : [])
      .filter(({ value }) => !isAuthor(value))
      .map((one) => ({ ...one, count: plural(one.tweets, "mention") })),
  ].slice(0, SHOWN);
  const busy = authors.busy || (few && mentioned.busy);

  const choose = (account: string): void => {
    openProfile(account);
    setTyped("");
    setOpen(false);
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const step = { ArrowDown: 1, ArrowUp: options.length - 1 }[event.key];
    // While the search is running, the list still belongs to an earlier keystroke.
    const meant = (open && !authors.busy && options[active]?.value) || typed.trim();
    if (event.key === "Enter" && meant) choose(meant);
    else if (event.key === "Escape") setOpen(false);
    else if (step === undefined) return;
    else if (open) setActive((active + step) % Math.max(options.length, 1));
    else setOpen(true);
    event.preventDefault();
  };

  return (
    <div className="relative col-span-full max-w-md">
      <Search size={16} className="pointer-events-none absolute top-3 left-3 text-muted" aria-hidden />
      <input
        role="combobox"
        aria-label="Find an account"
        aria-autocomplete="list"
        aria-expanded={open}
        aria-controls={id}
        aria-activedescendant={open && options[active] ? `${id}-${active}` : undefined}
        className="field h-10 w-full pl-9 text-sm"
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
        className="floating absolute mt-1 w-full p-1"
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
