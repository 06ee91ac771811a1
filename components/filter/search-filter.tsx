import { Search } from "lucide-react";
import { type ReactNode, useEffect, useRef } from "react";
import { changeUrl, useFilter } from "../view/url-state";

const PAUSE = 400;

export function SearchFilter(): ReactNode {
  const { search = "" } = useFilter().filter;
  const input = useRef<HTMLInputElement>(null);
  const timer = useRef<ReturnType<typeof setTimeout>>(undefined);
  const apply = (): void => {
    clearTimeout(timer.current);
    timer.current = undefined;
    // One step of history for starting or ending a search, and none for each letter.
    changeUrl({ search: input.current!.value || undefined }, search !== "" && input.current!.value !== "");
  };

  // The URL changes under the field too: by Back, or when the chip is removed.
  useEffect(() => {
    if (timer.current === undefined) input.current!.value = search;
  }, [search]);
  useEffect(() => () => clearTimeout(timer.current), []);

  return (
    <div role="search" className="relative min-w-36 flex-1 lg:max-w-64">
      <Search size={14} className="pointer-events-none absolute top-2.25 left-2.5 text-muted" aria-hidden />
      <input
        ref={input}
        type="search"
        className="field w-full pl-8"
        aria-label="Search the text"
        placeholder="Search the text"
        onChange={() => {
          clearTimeout(timer.current);
          timer.current = setTimeout(apply, PAUSE);
        }}
        onKeyDown={({ key }) => key === "Enter" && apply()}
      />
    </div>
  );
}
