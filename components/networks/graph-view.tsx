import { type ReactNode, useState } from "react";
import { needsOf } from "@/lib/analyses/analysis";
import { NETWORK_KINDS } from "@/lib/analyses/networks/edges";
import { edgesOf, networkCommunities, networkNodes } from "@/lib/analyses/networks/network";
import { jobRunner } from "@/lib/browser/jobs/job-runner";
import { MissingPanel } from "../card/missing-field";
import { ResultCard } from "../card/result-card";
import { SettingsPanel } from "../card/settings-panel";
import { Swatch } from "../charts/legend";
import { Ranking } from "../charts/ranking";
import { ValueLabel } from "../charts/value-label";
import { NumberField, Select } from "../ui/controls";
import { useDataset } from "../view/dataset-context";
import { isolated, leader } from "../view/findings";
import { formatCount, formatShare, labelOf, plural } from "../view/format";
import { filterFor, useControls } from "../view/url-state";
import { type PageComputation, useComputation } from "../view/use-computation";
import { type Focus, GraphCard, type NetworkProps, communityColour } from "./graph-card";
import type { DrawnNetwork } from "./graph-svg";

const KINDS = {
  retweet: "Retweets",
  mention: "Mentions",
  reply: "Replies",
  quote: "Quotes",
  hashtag: "Hashtags used together",
};

const drawnNetwork: PageComputation<typeof networkCommunities.params, Omit<DrawnNetwork, "positions">, DrawnNetwork> = {
  ...networkCommunities,
  async finish(found, { seed }, { report, signal }) {
    const input = { edges: edgesOf(found.graph), communities: found.communities.slice(), seed };
    return { ...found, positions: await jobRunner(report, signal)("layOut", input) };
  },
};

function CommunitiesCard({ network, params, busy, focus, onFocus }: NetworkProps): ReactNode {
  const { described, graph } = network;
  const isHashtagGraph = params.kind === "hashtag";
  const [largest] = described;
  const listed = (type: "account" | "hashtag", names: readonly string[]): ReactNode =>
    names.length > 0 && (
      <p
        className={`flex flex-wrap gap-x-2.5 wrap-anywhere ${(type === "hashtag") === isHashtagGraph ? "" : "text-muted"}`}
      >
        {names.map((name) => (
          <ValueLabel key={name} type={type} value={name} pick={filterFor(type, name)} />
        ))}
      </p>
    );
  return (
    <ResultCard
      analysis={networkCommunities}
      title="Communities"
      busy={busy}
      finding={`The largest has ${formatShare(largest!.nodes / graph.nodes)} of the nodes, around ${isolated(labelOf(isHashtagGraph ? "hashtag" : "account", largest![isHashtagGraph ? "hashtags" : "accounts"][0]!))}.`}
      rows={described}
      columns={networkCommunities.columns}
    >
      <ol className="text-[13px]">
        {described.slice(0, 8).map(({ community, nodes, accounts, hashtags }, index) => (
          <li key={community} className="grid grid-cols-1 gap-0.5 border-t py-2 first:border-0 first:pt-0">
            <button
              aria-pressed={focus.community === index}
              className="flex min-h-6 items-center gap-1.5 justify-self-start font-semibold hover:underline aria-pressed:text-accent"
              onClick={() => onFocus({ node: null, community: focus.community === index ? null : index })}
            >
              <Swatch colour={communityColour(index)} /> Community {community}{" "}
              <span className="font-normal text-muted">{plural(nodes, isHashtagGraph ? "hashtag" : "account")}</span>
            </button>
            {isHashtagGraph ? listed("hashtag", hashtags) : listed("account", accounts)}
            {isHashtagGraph ? listed("account", accounts) : listed("hashtag", hashtags)}
          </li>
        ))}
      </ol>
    </ResultCard>
  );
}

const rankText = (pagerank: number): string => `${(pagerank * 100).toPrecision(pagerank < 0.1 ? 2 : 3)}%`;

function CentralCard({ network, params, busy }: NetworkProps): ReactNode {
  const type = params.kind === "hashtag" ? "hashtag" : "account";
  const { rows } = networkNodes.present(network, { ...params, top: network.graph.nodes });
  return (
    <ResultCard
      analysis={networkNodes}
      title="Most central"
      busy={busy}
      finding={leader(
        rows,
        ({ node }) => labelOf(type, node),
        ({ pagerank }) => Number(pagerank.toFixed(12)),
        ({ pagerank }) => `a PageRank of ${rankText(pagerank)}`,
      )}
      rows={rows}
      columns={{ ...networkNodes.columns, node: type }}
    >
      <Ranking
        type={type}
        bars={rows.slice(0, 20).map(({ node, pagerank, community }) => ({
          value: node,
          size: pagerank,
          figure: rankText(pagerank),
          colour: communityColour(community - 1),
        }))}
      />
    </ResultCard>
  );
}

function NetworkCards(props: Omit<NetworkProps, "focus" | "onFocus">): ReactNode {
  const [focus, onFocus] = useState<Focus>({ node: null, community: null });
  const shared = { ...props, focus, onFocus };
  return (
    <>
      <GraphCard {...shared} />
      {props.network.graph.nodes > 0 && [CommunitiesCard, CentralCard].map((Part, at) => <Part key={at} {...shared} />)}
    </>
  );
}

export function GraphView(): ReactNode {
  const { fields } = useDataset().facts;
  const [{ kind, nodes, seed }, set] = useControls("network", networkCommunities.params, {
    nodes: 1000,
    kind: fields.includes("author") ? "retweet" : "hashtag",
  });
  const given = networkCommunities.params.parse({ kind, nodes, seed, edges: Math.min(nodes * 5, 1_000_000) });
  const missing = needsOf(networkCommunities, given).find((field) => !fields.includes(field));
  const work = useComputation(drawnNetwork, given, !missing);
  return (
    <>
      <SettingsPanel work={work}>
        <Select
          label="Graph of"
          value={kind}
          options={NETWORK_KINDS.map((one) => [one, KINDS[one]])}
          onChange={(chosen) => set({ kind: chosen })}
        />
        <Select
          label="Maximum nodes"
          value={nodes}
          options={[100, 300, 1000, 3000, 10_000].map((count) => [count, formatCount(count)])}
          onChange={(chosen) => set({ nodes: chosen })}
        />
        <NumberField label="Seed" value={seed} min={0} max={2 ** 32 - 1} onChange={(chosen) => set({ seed: chosen })} />
      </SettingsPanel>
      {missing ? (
        <MissingPanel field={missing} />
      ) : (
        work.done && (
          <NetworkCards
            key={JSON.stringify([work.done.params, work.done.filter])}
            network={work.done.output}
            params={work.done.params}
            busy={work.busy}
          />
        )
      )}
    </>
  );
}
