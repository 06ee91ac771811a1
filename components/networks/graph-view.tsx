import { type ReactNode, useState } from "react";
import { DEFAULT_SEED, needsOf } from "@/lib/analyses/analysis";
import { NETWORK_KINDS, type NetworkKind } from "@/lib/analyses/networks/edges";
import { edgesOf, networkCommunities, networkNodes } from "@/lib/analyses/networks/network";
import { jobRunner } from "@/lib/browser/jobs/job-runner";
import { MissingPanel } from "../card/missing-field";
import { ResultCard } from "../card/result-card";
import { SettingsPanel } from "../card/settings-panel";
import { Ranking } from "../charts/ranking";
import { Advanced } from "../ui/advanced";
import { NumberField, Select } from "../ui/controls";
import { useHasRetweets, useSoleAuthor } from "../users/dataset-traits";
import { useDataset } from "../view/dataset-context";
import { MIN_LEADER_TWEETS, describeHighest, formatAverage } from "../findings/finding-rules";
import { formatCount, labelOf } from "../view/format";
import { useControls } from "../view/url-state";
import { type PageComputation, useComputation } from "../view/use-computation";
import { CommunitiesCard } from "./communities-card";
import { type Focus, GraphCard, type NetworkProps, NodeSearch, communityColour } from "./graph-card";
import { nodeTypeOf } from "./graph-findings";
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

const DEFAULT_NODES = 1000;
const NO_FOCUS: Focus = { node: null, community: null };
/** Below this multiple of the average score, no node is called the most central. */
const MIN_CENTRALITY = 1.5;

const PAGERANK = {
  account:
    "The score is PageRank, as a multiple of the average. An account scores high if many others point to it, and higher if they score high themselves.",
  hashtag:
    "The score is PageRank, as a multiple of the average. A hashtag scores high if it is often used with many others.",
};

function CentralCard({ network, params, busy }: NetworkProps): ReactNode {
  const { nodes } = network.graph;
  const type = nodeTypeOf(params.kind);
  const { rows } = networkNodes.present(network, { ...params, top: nodes });
  const standsOut = rows[0]!.weight_in >= MIN_LEADER_TWEETS && rows[0]!.pagerank * nodes >= MIN_CENTRALITY;
  const finding = describeHighest(rows.slice(0, 10), {
    name: ({ node }) => labelOf(type, node),
    value: ({ pagerank }) => pagerank,
    amount: ({ pagerank }) => `${formatAverage(pagerank * nodes)} times the average score`,
  });
  return (
    <ResultCard
      wide
      analysis={networkNodes}
      title="Most central"
      busy={busy}
      finding={standsOut ? finding : `No ${type} has enough ties to stand out.`}
      rows={rows}
      columns={{ ...networkNodes.columns, node: type }}
      notes={[PAGERANK[type]]}
    >
      <Ranking
        type={type}
        bars={rows.slice(0, 10).map(({ node, pagerank, community }) => ({
          value: node,
          size: pagerank,
          figure: `${formatAverage(pagerank * nodes)}×`,
          colour: communityColour(community - 1),
        }))}
      />
    </ResultCard>
  );
}

function NetworkCards(props: NetworkProps): ReactNode {
  if (props.network.graph.nodes === 0) return <GraphCard {...props} />;
  const isSplit = props.network.described.length > 1;
  return (
    <>
      <div className={`col-span-full grid grid-cols-1 gap-4 ${isSplit ? "xl:grid-cols-[minmax(0,1fr)_21rem]" : ""}`}>
        <GraphCard {...props} />
        {isSplit && <CommunitiesCard {...props} />}
      </div>
      <CentralCard {...props} />
    </>
  );
}

/** The kinds of graph that the dataset can have, the most telling first; undefined until they are known. */
function useKinds(): NetworkKind[] | undefined {
  const { fields } = useDataset().facts;
  const hasRetweets = useHasRetweets();
  const soleAuthor = useSoleAuthor();
  if (hasRetweets === undefined || soleAuthor === undefined) return undefined;
  const kinds = NETWORK_KINDS.filter(
    (kind) =>
      (kind === "retweet" ? hasRetweets : fields.includes(kind)) && (kind === "hashtag" || fields.includes("author")),
  );
  // One author's graph of accounts is only a star.
  return soleAuthor === null ? kinds : kinds.sort((a, b) => Number(b === "hashtag") - Number(a === "hashtag"));
}

export function GraphView(): ReactNode {
  const { fields } = useDataset().facts;
  const kinds = useKinds();
  const [{ kind, nodes, seed }, set] = useControls("network", networkCommunities.params, {
    nodes: DEFAULT_NODES,
    kind: kinds?.[0] ?? "hashtag",
  });
  const given = networkCommunities.params.parse({ kind, nodes, seed, edges: Math.min(nodes * 5, 1_000_000) });
  const missing = needsOf(networkCommunities, given).find((field) => !fields.includes(field));
  const work = useComputation(drawnNetwork, given, kinds !== undefined && !missing);
  // A selection holds only for the graph in which it was made.
  const [chosen, setChosen] = useState<{ network: DrawnNetwork; focus: Focus }>();
  if (!kinds) return <div aria-busy className="panel col-span-full h-14" />;

  const done = missing ? undefined : work.done;
  const shown: NetworkProps | undefined = done && {
    network: done.output,
    params: done.params,
    busy: work.busy,
    focus: chosen?.network === done.output ? chosen.focus : NO_FOCUS,
    onFocus: (focus) => setChosen({ network: done.output, focus }),
  };
  const offered = NETWORK_KINDS.filter((one) => one === kind || kinds.includes(one));
  return (
    <>
      <SettingsPanel work={work}>
        {offered.length > 1 ? (
          <Select
            label="Graph of"
            value={kind}
            options={offered.map((one) => [one, KINDS[one]])}
            onChange={(one) => set({ kind: one })}
          />
        ) : (
          <p className="text-[13px]">Graph of {KINDS[kind].toLowerCase()}</p>
        )}
        <Advanced changed={nodes !== DEFAULT_NODES || seed !== DEFAULT_SEED}>
          <Select
            label="Maximum nodes"
            value={nodes}
            options={[100, 300, 1000, 3000, 10_000].map((count) => [count, formatCount(count)])}
            onChange={(count) => set({ nodes: count })}
          />
          <NumberField label="Seed" value={seed} min={0} max={2 ** 32 - 1} onChange={(value) => set({ seed: value })} />
        </Advanced>
        {shown && shown.network.graph.nodes > 0 && <NodeSearch {...shown} />}
      </SettingsPanel>
      {missing && <MissingPanel field={missing} />}
      {shown && <NetworkCards key={JSON.stringify([done!.params, done!.filter])} {...shown} />}
    </>
  );
}
