import { type ReactNode, useState } from "react";
import {
  type Coordinated,
  type NamedPair,
  coordination,
  coordinationGroups,
} from "@/lib/analyses/networks/coordination";
import { SHARED_ITEMS } from "@/lib/analyses/networks/posts";
import { MissingPanel } from "../card/missing-field";
import { ResultCard } from "../card/result-card";
import { SettingsPanel } from "../card/settings-panel";
import { Quotes } from "../charts/quotes";
import { SimilaritySelect } from "../copies/similarity-select";
import { Advanced } from "../ui/advanced";
import { Select } from "../ui/controls";
import { Dialog } from "../ui/dialog";
import { Handle } from "../ui/handle";
import { ScrollList } from "../ui/scroll-list";
import { useHasRetweets, useSoleAuthor } from "../users/dataset-traits";
import { useDataset } from "../view/dataset-context";
import { formatCount, formatHandle, formatShare, formatValue, plural } from "../view/format";
import { changeFilter, useControls, useFilter } from "../view/url-state";
import { useComputation } from "../view/use-computation";
import { useTweetsAt } from "../view/use-tweets-at";
import { ITEMS, describePairs, explainPairs, formatWindow, standsOut } from "./coordination-findings";

type Params = ReturnType<typeof coordination.params.parse>;

const WINDOWS = [5, 10, 30, 60, 300, 900, 3600];
const PAGE_SIZE = 15;

const DEFAULTS = coordination.params.parse({});

function Evidence({ pair, by, onClose }: { pair: NamedPair; by: Params["by"]; onClose(): void }): ReactNode {
  const { tz } = useFilter().filter;
  const { data, error, isFetching } = useTweetsAt(pair.evidence.flatMap(([a, b]) => [{ key: a }, { key: b }]));
  const count = pair.evidence.length;
  return (
    <Dialog wide title={`${formatHandle(pair.account_a)} and ${formatHandle(pair.account_b)}`} onClose={onClose}>
      <p className="text-muted">
        They {ITEMS[by].action} {plural(pair.shared, "time")}.{count < pair.shared && ` These are the first ${count}.`}{" "}
        This is a lead, not proof.
      </p>
      <ScrollList label="Evidence" busy={isFetching} error={error}>
        {data &&
          pair.evidence.map(([, , gap], at) => (
            <div key={at} className="grid grid-cols-2 gap-x-4 border-t pt-2">
              <p className="col-span-2 text-xs font-medium">
                {gap === 0 ? "At the same time" : `${(Math.abs(gap) / 1000).toLocaleString("en")} s apart`}
              </p>
              {data.slice(at * 2, at * 2 + 2).map(({ key, tweet }) => (
                <Quotes key={key} quotes={[{ ...tweet, aside: formatValue("instant", tweet.time, tz) }]} />
              ))}
            </div>
          ))}
      </ScrollList>
    </Dialog>
  );
}

interface ResultProps {
  found: Coordinated;
  params: Params;
  busy: boolean;
}

function PairsCard({ found, params, busy }: ResultProps): ReactNode {
  const [open, setOpen] = useState<NamedPair | null>(null);
  const [shown, setShown] = useState(PAGE_SIZE);
  const { rows, notes = [] } = coordination.present(found, { ...params, top: found.pairs.length });
  const { by, window, minShared } = params;
  const marked = (pair: NamedPair): boolean => standsOut(pair, by);
  const ordered = [...found.pairs.filter(marked), ...found.pairs.filter((pair) => !marked(pair))];
  return (
    <ResultCard
      wide
      analysis={coordination}
      title={`${ITEMS[by].title} within ${formatWindow(window)}`}
      busy={busy}
      finding={describePairs(found.pairs, by, minShared)}
      rows={rows}
      columns={coordination.columns}
      notes={[explainPairs(by), ...notes]}
      empty={[
        `No two accounts ${ITEMS[by].action}${minShared > 1 ? ` ${minShared} or more times` : ""} that close together. Advanced has the time window and the minimum.`,
        ...notes.slice(1),
      ].join(" ")}
    >
      <ol className="text-[13px]">
        {ordered.slice(0, shown).map((pair, at) => (
          <li key={at} className="flex flex-wrap items-center gap-x-3 border-t py-1 first:border-0">
            <span className="min-w-0 flex-1 basis-64 wrap-anywhere">
              <Handle account={pair.account_a} /> <span className="text-muted">and</span>{" "}
              <Handle account={pair.account_b} />
            </span>{" "}
            <span className={`tabular-nums ${marked(pair) ? "font-semibold" : "text-muted"}`}>
              {plural(pair.shared, "time")}, {formatShare(pair.overlap)} overlap
            </span>{" "}
            <button
              className="link min-h-6"
              data-snapshot="skip"
              aria-label={`Evidence: ${pair.account_a} and ${pair.account_b}`}
              onClick={() => setOpen(pair)}
            >
              Evidence
            </button>
          </li>
        ))}
      </ol>
      {shown < rows.length && (
        <button className="link py-2 text-[13px]" data-snapshot="skip" onClick={() => setShown(shown + 4 * PAGE_SIZE)}>
          Show more
        </button>
      )}
      {open && <Evidence pair={open} by={params.by} onClose={() => setOpen(null)} />}
    </ResultCard>
  );
}

const MAX_NAMED_ACCOUNTS = 12;

/** Only the groups that hold a pair that stands out. The others are chains of ordinary matches. */
function GroupsCard({ found, params, busy }: ResultProps): ReactNode {
  const marked = new Set(found.pairs.filter((pair) => standsOut(pair, params.by)).map(({ group }) => group));
  const { rows: all } = coordinationGroups.present(found, { ...params, top: Math.max(0, ...marked) });
  const rows = all.filter(({ group }) => marked.has(group));
  if (rows.length === 0) return null;
  return (
    <ResultCard
      wide
      analysis={coordinationGroups}
      title={coordinationGroups.title}
      busy={busy}
      finding={`${plural(rows.length, "group holds", "groups hold")} a pair that stands out.${rows.length > 1 ? ` The largest has ${plural(rows[0]!.size, "account")}.` : ""}`}
      notes={[
        "A group is a set of accounts that pairs connect. In a ring nearly all its pairs match, and in a chain of chance matches few do.",
      ]}
      rows={rows}
      columns={coordinationGroups.columns}
    >
      <ol className="text-[13px]">
        {rows.slice(0, 8).map(({ group, size, density, accounts }) => (
          <li key={group} className="border-t py-2 first:border-0 first:pt-0">
            <p className="flex flex-wrap items-center gap-x-2">
              <b className="font-semibold">Group {group}</b>
              <span className="mr-auto text-muted">
                {plural(size, "account")}
                {size > 2 && `, ${density === 1 ? "all" : formatShare(density)} of whose pairs match`}
              </span>
              {size <= 100 && (
                <button
                  className="link min-h-6"
                  data-snapshot="skip"
                  aria-label={`Filter by group ${group}`}
                  onClick={() => changeFilter({ author: accounts })}
                >
                  Filter
                </button>
              )}
            </p>
            <p className="flex flex-wrap gap-x-2.5 wrap-anywhere">
              {accounts.slice(0, MAX_NAMED_ACCOUNTS).map((account) => (
                <Handle key={account} account={account} />
              ))}
              {size > MAX_NAMED_ACCOUNTS && (
                <span className="text-muted">and {formatCount(size - MAX_NAMED_ACCOUNTS)} more</span>
              )}
            </p>
          </li>
        ))}
      </ol>
    </ResultCard>
  );
}

export function CoordinationView(): ReactNode {
  const { fields } = useDataset().facts;
  const hasRetweets = useHasRetweets();
  const soleAuthor = useSoleAuthor();
  const [params, set] = useControls(coordination.name, coordination.params, {
    by: hasRetweets === false ? "text" : "retweet",
  });
  const lacksReplies = params.by === "reply" && !fields.includes("reply");
  const work = useComputation(coordination, params, hasRetweets !== undefined && soleAuthor === null && !lacksReplies);
  if (hasRetweets === undefined || soleAuthor === undefined)
    return <div aria-busy className="panel col-span-full h-14" />;
  if (soleAuthor !== null)
    return (
      <p className="col-span-full text-muted">This dataset has one author, so there are no accounts to compare.</p>
    );

  const shown = !lacksReplies && work.done && { found: work.done.output, params: work.done.params, busy: work.busy };
  const isPossible: Record<string, boolean> = {
    retweet: hasRetweets,
    link: fields.includes("link"),
    reply: fields.includes("reply"),
  };
  const offered = SHARED_ITEMS.filter((by) => by === params.by || (isPossible[by] ?? true));
  const changed = (["window", "minShared", "minSimilarity"] as const).some((key) => params[key] !== DEFAULTS[key]);
  return (
    <>
      <SettingsPanel work={work}>
        <Select
          label="Shared item"
          value={params.by}
          options={offered.map((by) => [by, ITEMS[by].name])}
          onChange={(by) => set({ by })}
        />
        <Advanced changed={changed}>
          {params.by === "similar-text" && (
            <SimilaritySelect value={params.minSimilarity} onChange={(minSimilarity) => set({ minSimilarity })} />
          )}
          <Select
            label="Within"
            value={params.window}
            options={WINDOWS.map((seconds) => [seconds, formatWindow(seconds)])}
            onChange={(window) => set({ window })}
          />
          <Select
            label="At least"
            value={params.minShared}
            options={[1, 2, 3, 5, 10, 20].map((count) => [count, plural(count, "time")])}
            onChange={(minShared) => set({ minShared })}
          />
        </Advanced>
      </SettingsPanel>
      {lacksReplies && <MissingPanel field="reply" />}
      {shown && <GroupsCard {...shown} />}
      {shown && <PairsCard {...shown} />}
    </>
  );
}
