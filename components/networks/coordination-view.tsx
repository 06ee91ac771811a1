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
import { Select } from "../ui/controls";
import { Dialog } from "../ui/dialog";
import { Handle } from "../ui/handle";
import { ScrollList } from "../ui/scroll-list";
import { useDataset } from "../view/dataset-context";
import { formatCount, formatHandle, formatShare, formatValue, plural } from "../view/format";
import { changeFilter, useControls, useFilter } from "../view/url-state";
import { useComputation } from "../view/use-computation";
import { useTweetsAt } from "../view/use-tweets-at";

type Params = ReturnType<typeof coordination.params.parse>;

const WINDOWS = [5, 10, 30, 60, 300, 900, 3600];
const PAGE_SIZE = 15;

/** Each kind of shared item: its name in the list, and what one and several are called in a sentence. */
const ITEMS: Record<Params["by"], [name: string, one: string, many: string]> = {
  retweet: ["Retweet", "retweet", "retweets"],
  link: ["Link", "link", "links"],
  text: ["Text", "text", "texts"],
  "similar-text": ["Similar text", "similar text", "similar texts"],
  reply: ["Tweet replied to", "tweet replied to", "tweets replied to"],
};

const duration = (seconds: number): string =>
  seconds >= 120 && seconds % 60 === 0 ? plural(seconds / 60, "minute") : plural(seconds, "second");

function Evidence({ pair, by, onClose }: { pair: NamedPair; by: Params["by"]; onClose(): void }): ReactNode {
  const { tz } = useFilter().filter;
  const { data, error, isFetching } = useTweetsAt(pair.evidence.flatMap(([a, b]) => [{ key: a }, { key: b }]));
  const count = pair.evidence.length;
  return (
    <Dialog wide title={`${formatHandle(pair.account_a)} and ${formatHandle(pair.account_b)}`} onClose={onClose}>
      <p className="text-muted">
        {count < pair.shared ? `The first ${count} of the` : "The"} {plural(pair.shared, ITEMS[by][1], ITEMS[by][2])}{" "}
        that they have in common. This is a lead, not proof.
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
  const [first] = found.pairs;
  return (
    <ResultCard
      wide={!first}
      analysis={coordination}
      title={coordination.title}
      busy={busy}
      finding={
        first
          ? `${plural(rows.length, "pair has", "pairs have")} ${params.minShared} or more ${ITEMS[params.by][2]} in common within ${duration(params.window)}. The highest count is ${formatCount(first.shared)}.`
          : ""
      }
      rows={rows}
      columns={coordination.columns}
      notes={notes}
      empty={[
        "No two accounts have that much in common. Lengthen the window, or lower the minimum.",
        ...notes.slice(1),
      ].join(" ")}
    >
      <ol className="text-[13px]">
        {found.pairs.slice(0, shown).map((pair, at) => (
          <li key={at} className="flex items-center gap-3 border-t py-1 first:border-0">
            <span className="min-w-0 flex-1 wrap-anywhere">
              <Handle account={pair.account_a} /> <span className="text-muted">and</span>{" "}
              <Handle account={pair.account_b} />
            </span>{" "}
            <span className="tabular-nums">{formatCount(pair.shared)}</span>{" "}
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

function GroupsCard({ found, params, busy }: ResultProps): ReactNode {
  const { rows } = coordinationGroups.present(found, { ...params, top: 1000 });
  return (
    <ResultCard
      analysis={coordinationGroups}
      title={coordinationGroups.title}
      busy={busy}
      finding={`The largest has ${plural(rows[0]!.size, "account")}, and ${formatShare(rows[0]!.density)} of its possible pairs act together.`}
      rows={rows}
      columns={coordinationGroups.columns}
    >
      <ol className="text-[13px]">
        {rows.slice(0, 8).map(({ group, size, density, accounts }) => (
          <li key={group} className="border-t py-2 first:border-0 first:pt-0">
            <p className="flex flex-wrap items-center gap-x-2">
              <b className="font-semibold">Group {group}</b>
              <span className="mr-auto text-muted">
                {plural(size, "account")}, density {formatShare(density)}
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
  const [params, set] = useControls(coordination.name, coordination.params, {});
  const { fields } = useDataset().facts;
  const lacksReplies = params.by === "reply" && !fields.includes("reply");
  const work = useComputation(coordination, params, !lacksReplies);
  const shown = !lacksReplies && work.done && { found: work.done.output, params: work.done.params, busy: work.busy };
  return (
    <>
      <SettingsPanel work={work}>
        <Select
          label="Shared item"
          value={params.by}
          options={SHARED_ITEMS.map((by) => [by, ITEMS[by][0]])}
          onChange={(by) => set({ by })}
        />
        {params.by === "similar-text" && (
          <SimilaritySelect value={params.minSimilarity} onChange={(minSimilarity) => set({ minSimilarity })} />
        )}
        <Select
          label="Within"
          value={params.window}
          options={WINDOWS.map((seconds) => [seconds, duration(seconds)])}
          onChange={(window) => set({ window })}
        />
        <Select
          label="At least"
          value={params.minShared}
          options={[1, 2, 3, 5, 10, 20].map((count) => [count, plural(count, "time")])}
          onChange={(minShared) => set({ minShared })}
        />
      </SettingsPanel>
      {lacksReplies && <MissingPanel field="reply" />}
      {shown && <PairsCard {...shown} />}
      {shown && shown.found.pairs.length > 0 && <GroupsCard {...shown} />}
    </>
  );
}
