"use client";

import { ArrowLeft } from "lucide-react";
import { type ReactNode, useEffect, useRef, useState } from "react";
import { copies } from "@/lib/analyses/copies/copies";
import { copyOrigin } from "@/lib/analyses/copies/copy-origin";
import { MAX_SENTENCE_LENGTH } from "@/lib/analyses/copies/find-copies";
import type { Trace } from "@/lib/analyses/copies/trace";
import { REQUIREMENTS } from "@/lib/dataset/meta";
import { SettingsPanel } from "../card/settings-panel";
import { useDataset } from "../view/dataset-context";
import { formatCount } from "../view/format";
import { changeUrl, useControls, useFilter } from "../view/url-state";
import { useComputation } from "../view/use-computation";
import { describeCounts } from "./copy-text";
import { GroupsCard } from "./groups-card";
import { SimilaritySelect } from "./similarity-select";
import { CONTROLS_ID, SOUGHT, readChoice, soughtParams } from "./sought";
import { AmplifiersCard, OriginCard, SpreadCard, VariantsCard } from "./trace-cards";

/** How many are fetched. The cards show a few, and more on request. */
const LISTED_GROUPS = 500;
const LISTED_COPIES = 100;

function SentenceForm({ initial }: { initial: string }): ReactNode {
  const [typed, setTyped] = useState(initial);
  return (
    <form
      className="flex min-w-0 flex-1 basis-80 gap-2"
      onSubmit={(event) => {
        event.preventDefault();
        changeUrl(soughtParams(readChoice(typed)));
      }}
    >
      <input
        aria-label="Sentence"
        dir="auto"
        className="field flex-1 text-ellipsis"
        placeholder="Paste a sentence or a tweet link"
        maxLength={MAX_SENTENCE_LENGTH}
        value={typed}
        onChange={({ target }) => setTyped(target.value)}
      />
      <button className="button button-primary">Find copies</button>
    </form>
  );
}

function summaryOf({ sought, tooShort, totals, notes }: Trace): string {
  if (tooShort) return notes.join(" ");
  if (totals.tweets + totals.retweets === 0)
    return "No selected tweet has this text, or nearly. Try fewer words in common, or a shorter part of it.";
  return `${sought.partial ? "This sentence" : "This text"}, or nearly, is in ${describeCounts(totals)}.`;
}

function SoughtText({ trace, busy, listed }: { trace: Trace; busy: boolean; listed?: number }): ReactNode {
  return (
    <section aria-label="The text" className={`panel col-span-full p-4 sm:p-5 ${busy ? "stale" : ""}`}>
      <blockquote
        dir="auto"
        className="line-clamp-6 border-s-2 border-accent ps-3 text-[15px] leading-relaxed wrap-anywhere"
      >
        {trace.sought.text}
      </blockquote>
      <p role="status" className="mt-3 text-muted">
        {summaryOf(trace)}
        {!busy &&
          listed !== undefined &&
          listed < trace.totals.tweets &&
          ` Its group has ${formatCount(listed)} of them, because a tweet that is like several texts is in one group only.`}
      </p>
    </section>
  );
}

function BackButton(): ReactNode {
  const button = useRef<HTMLButtonElement>(null);
  // The group that was chosen has gone from the page, and may have been far down it.
  useEffect(() => {
    if (document.activeElement !== document.body) return;
    button.current!.focus({ preventScroll: true });
    scrollTo(0, 0);
  }, []);
  return (
    <button ref={button} className="button" onClick={() => changeUrl(soughtParams(null))}>
      <ArrowLeft size={14} aria-hidden /> All groups
    </button>
  );
}

/** The groups of copies or, once a group or a sentence is chosen, the trace of that text. */
export function Copies(): ReactNode {
  const { fields } = useDataset().facts;
  const { filter } = useFilter();
  const [sought, set] = useControls(CONTROLS_ID, SOUGHT, {});
  const { text, id, tweetKey, minSimilarity } = sought;
  const isChosen = (text ?? id ?? tweetKey) !== undefined;
  const grouping = useComputation(copies, { minSimilarity, top: LISTED_GROUPS }, !isChosen);
  const tracing = useComputation(copyOrigin, { ...sought, top: LISTED_COPIES }, isChosen);
  const trace = isChosen ? tracing.done?.output : undefined;
  const { done } = grouping;
  const isCurrent =
    done?.params.minSimilarity === minSimilarity && JSON.stringify(done.filter) === JSON.stringify(filter);
  const group = isCurrent ? done.output.groups.find((one) => one.id === id || one.tweet_key === tweetKey) : undefined;
  const cards = trace && trace.earliest.length > 0 && { work: tracing, trace };
  return (
    <>
      <SettingsPanel work={isChosen ? tracing : grouping}>
        {isChosen && <BackButton />}
        <SentenceForm key={text} initial={text ?? ""} />
        <SimilaritySelect value={minSimilarity} onChange={(one) => set({ minSimilarity: one })} />
      </SettingsPanel>
      {!isChosen && <GroupsCard work={grouping} />}
      {trace && <SoughtText trace={trace} busy={tracing.busy} listed={group?.tweets} />}
      {cards && (
        <>
          <OriginCard {...cards} />
          {fields.includes("time") && <SpreadCard {...cards} />}
          <VariantsCard {...cards} />
          {fields.includes("author") && <AmplifiersCard {...cards} />}
          {(["time", "author"] as const)
            .filter((field) => !fields.includes(field))
            .map((field) => (
              <p key={field} className="col-span-full text-muted">
                This dataset has no {REQUIREMENTS[field].label}. {REQUIREMENTS[field].fix}
              </p>
            ))}
        </>
      )}
    </>
  );
}
