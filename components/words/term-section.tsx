import { type ReactNode, useEffect, useRef } from "react";
import { MAX_TERM_LENGTH } from "@/lib/analyses/terms/term-param";
import { termText } from "@/lib/query/filter/query-text";
import { readTerm } from "@/lib/query/filter/terms";
import { SearchTimelineCard } from "../search/search-timeline-card";
import { Notice } from "../ui/notice";
import { isolated } from "../findings/findings";
import { changeUrl } from "../view/url-state";
import { AssociatedWordsCard } from "./associated-words-card";
import { TERM_SECTION } from "./chosen-term";
import { ConcordanceCard } from "./concordance-card";

function TermCards({ term }: { term: string }): ReactNode {
  if (term.length > MAX_TERM_LENGTH)
    return (
      <div className="col-span-full">
        <Notice>A term can have at most {MAX_TERM_LENGTH} characters.</Notice>
      </div>
    );
  const read = readTerm(term);
  const name = `“${isolated(read.prefix ? `${read.text}*` : read.text)}”`;
  return (
    <>
      <SearchTimelineCard id="term-timeline" title={`${name} over time`} series={[termText(read)]} wide={false} />
      <AssociatedWordsCard term={term} name={name} />
      <ConcordanceCard term={term} name={name} />
    </>
  );
}

/** One term's course over time, its associated words and its concordance, under the box that chooses it. */
export function TermSection({ term }: { term: string | undefined }): ReactNode {
  return (
    <>
      <div
        id={TERM_SECTION}
        tabIndex={-1}
        className="col-span-full mt-3 flex scroll-mt-4 flex-wrap items-end justify-between gap-x-4 gap-y-2 outline-none lg:scroll-mt-36"
      >
        <div>
          <h2 className="text-lg font-semibold tracking-tight">One term up close</h2>
          <p className="text-muted">
            Click a word, phrase or emoji above, or type one. End with * for every word that starts so.
          </p>
        </div>
        <form
          className="flex gap-1.5 max-sm:w-full print:hidden"
          onSubmit={(event) => {
            event.preventDefault();
            changeUrl({ term: String(new FormData(event.currentTarget).get("term")).trim() || undefined });
          }}
        >
          <TermInput term={term ?? ""} />
          <button className="button">Show</button>
        </form>
      </div>
      {term && <TermCards term={term} />}
    </>
  );
}

/** Follows the chosen term, unless the user is typing in it. */
function TermInput({ term }: { term: string }): ReactNode {
  const input = useRef<HTMLInputElement>(null);
  useEffect(() => {
    if (input.current && document.activeElement !== input.current) input.current.value = term;
  }, [term]);
  return (
    <input
      ref={input}
      name="term"
      dir="auto"
      className="field w-64 max-sm:flex-1"
      aria-label="Term"
      placeholder="Word, phrase or emoji"
      autoComplete="off"
      maxLength={MAX_TERM_LENGTH}
    />
  );
}
