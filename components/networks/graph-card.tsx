import { Download, X } from "lucide-react";
import dynamic from "next/dynamic";
import { useRouter } from "next/navigation";
import { type ReactNode, useId, useMemo } from "react";
import type { z } from "zod";
import { network as analysis } from "@/lib/analyses/networks/network";
import { backendOf } from "@/lib/browser/backend/backend-of";
import { edgeListOf, gexfOf } from "@/lib/export/graph-files";
import { topIndices } from "@/lib/ml/sparse";
import { ResultCard } from "../card/result-card";
import { Swatch } from "../charts/legend";
import { ReadLink } from "../charts/value-label";
import { Handle } from "../ui/handle";
import { JobStatus } from "../ui/job-status";
import { NO_COLOUR, SERIES_COLOURS, seriesColour } from "../view/colours";
import { useDataset } from "../view/dataset-context";
import { download } from "../view/download";
import { labelOf, plural } from "../view/format";
import { useFilter, useHref } from "../view/url-state";
import { useJob } from "../view/use-job";
import type { DrawnNetwork } from "./graph-svg";

const GraphCanvas = dynamic(() => import("./graph-canvas").then((module) => module.GraphCanvas), {
  ssr: false,
  loading: () => <div aria-busy className="h-[26rem] md:h-[38rem]" />,
});

/** The colour of a community, by zero-based index. Communities beyond the end of the palette are grey. */
export const communityColour = (community: number): string =>
  community < SERIES_COLOURS ? seriesColour(community) : NO_COLOUR;

export interface Focus {
  node: number | null;
  community: number | null;
}

export interface NetworkProps {
  network: DrawnNetwork;
  params: z.output<typeof analysis.params>;
  busy: boolean;
  focus: Focus;
  onFocus(focus: Focus): void;
}

function GraphDownloads({ params: { kind } }: Pick<NetworkProps, "params">): ReactNode {
  const { entry } = useDataset();
  const { filter } = useFilter();
  const job = useJob("graph download");
  const save = (format: "gexf" | "csv"): void =>
    job.start(async (report, signal) => {
      const graph = await backendOf(entry).wholeGraph(filter, kind, { report, signal });
      download(
        `${entry.name} ${kind} network`,
        format,
        new Blob([...(format === "gexf" ? gexfOf(graph, kind !== "hashtag") : edgeListOf(graph))]),
      );
    });
  return (
    <>
      <div className="flex flex-wrap gap-x-5">
        {(["gexf", "csv"] as const).map((format) => (
          <button key={format} className="link inline-flex min-h-6 items-center gap-1.5" onClick={() => save(format)}>
            <Download size={14} aria-hidden /> The whole graph{" "}
            {format === "gexf" ? "for Gephi (GEXF)" : "as an edge list"}
          </button>
        ))}
      </div>
      <JobStatus job={job} />
    </>
  );
}

function NodeSearch({
  network,
  labels,
  onFind,
}: Pick<NetworkProps, "network"> & { labels: readonly string[]; onFind(node: number): void }): ReactNode {
  const list = useId();
  const ranked = useMemo(
    () => [...network.ranks.keys()].sort((a, b) => network.ranks[b]! - network.ranks[a]!),
    [network],
  );
  const find = (input: HTMLInputElement, exactly: boolean): void => {
    const typed = input.value.trim().toLowerCase().replace(/^[@#]/, "");
    const findNode = (test: (name: string) => boolean): number | undefined =>
      ranked.find((node) => test(network.graph.names[node]!.toLowerCase()));
    const node =
      findNode((name) => name === typed) ??
      (exactly || typed === "" ? undefined : findNode((name) => name.includes(typed)));
    input.setCustomValidity(node === undefined && !exactly && typed ? "No match among the nodes shown." : "");
    if (node !== undefined) onFind(node);
    else input.reportValidity();
  };
  return (
    <>
      <input
        type="search"
        list={list}
        className="field w-52"
        aria-label="Find in the graph"
        placeholder="Find in the graph"
        onChange={({ target }) => find(target, true)}
        onKeyDown={({ key, currentTarget }) => key === "Enter" && find(currentTarget, false)}
      />
      <datalist id={list}>
        {ranked.slice(0, 300).map((node) => (
          <option key={node} value={labels[node]} />
        ))}
      </datalist>
    </>
  );
}

export function GraphCard({ network, params, busy, focus, onFocus }: NetworkProps): ReactNode {
  const router = useRouter();
  const href = useHref();
  const { graph, communities, ranks, modularity } = network;
  const isHashtagGraph = params.kind === "hashtag";
  const labels = useMemo(
    () => graph.names.map((name) => labelOf(isHashtagGraph ? "hashtag" : "account", name)),
    [graph, isHashtagGraph],
  );
  const { rows, notes = [] } = useMemo(
    () => analysis.present(network, { ...params, top: undefined }),
    [network, params],
  );
  const count = communities.reduce((most, one) => Math.max(most, one + 1), 0);
  const { node } = focus;
  const pick = (chosen: number | null): void => onFocus({ node: chosen, community: null });
  const open = (chosen: number): void =>
    router.push(
      isHashtagGraph
        ? href("/tweets", { hashtag: [graph.names[chosen]!] })
        : href("/profile", { author: [graph.names[chosen]!] }),
    );

  return (
    <ResultCard
      wide
      analysis={analysis}
      title="Network"
      busy={busy}
      finding={`${plural(graph.nodes, isHashtagGraph ? "hashtag" : "account")} in ${plural(count, "community", "communities")} (modularity ${modularity.toFixed(2)}). The most central is ${labels[topIndices(ranks, 1)[0] ?? 0]}.`}
      rows={rows}
      columns={{
        ...analysis.columns,
        source: isHashtagGraph ? "hashtag" : "account",
        target: isHashtagGraph ? "hashtag" : "account",
      }}
      notes={[
        "Colour shows the community, and size shows PageRank. Click a node to see its neighbours; double-click to open it.",
        ...notes,
      ]}
      empty={`None of the selected tweets ${isHashtagGraph ? "has two hashtags" : `is a ${params.kind} that names another account`}.`}
      footer={<GraphDownloads params={params} />}
      controls={
        graph.nodes > 0 && (
          <>
            <NodeSearch network={network} labels={labels} onFind={pick} />
            {node !== null && (
              <p role="status" className="group flex flex-wrap items-center gap-x-2 text-[13px] wrap-anywhere">
                <Swatch colour={communityColour(communities[node]!)} />
                {isHashtagGraph ? <bdi>{labels[node]}</bdi> : <Handle account={graph.names[node]!} />}
                <span className="text-muted">
                  community {communities[node]! + 1}, number {ranks.filter((rank) => rank > ranks[node]!).length + 1} by
                  PageRank
                </span>
                {isHashtagGraph && <ReadLink label={labels[node]!} pick={{ hashtag: [graph.names[node]!] }} />}
              </p>
            )}
            {(node ?? focus.community) !== null && (
              <button className="button" onClick={() => pick(null)}>
                <X size={14} aria-hidden /> Show every node
              </button>
            )}
          </>
        )
      }
    >
      <GraphCanvas network={network} labels={labels} {...focus} onPick={pick} onOpen={open} />
    </ResultCard>
  );
}
