import { Download, X } from "lucide-react";
import dynamic from "next/dynamic";
import { useRouter } from "next/navigation";
import { type ReactNode, useId, useMemo } from "react";
import type { z } from "zod";
import { network as analysis } from "@/lib/analyses/networks/network";
import { backendOf } from "@/lib/browser/backend/backend-of";
import { edgeListOf, gexfOf } from "@/lib/export/graph-files";
import { ResultCard } from "../card/result-card";
import { Swatch } from "../charts/legend";
import { ReadLink } from "../charts/value-label";
import { useProfileHref } from "../profile/profile-link";
import { Handle } from "../ui/handle";
import { JobStatus } from "../ui/job-status";
import { NO_COLOUR, seriesColour } from "../view/colours";
import { useDataset } from "../view/dataset-context";
import { download } from "../view/download";
import { formatCount, labelOf } from "../view/format";
import { useFilter, useHref } from "../view/url-state";
import { useJob } from "../view/use-job";
import { describeCut, describeNetwork, nodeTypeOf } from "./graph-findings";
import { COLOURED_COMMUNITIES, type DrawnNetwork } from "./graph-svg";

const GraphCanvas = dynamic(() => import("./graph-canvas").then((module) => module.GraphCanvas), {
  ssr: false,
  loading: () => <div aria-busy className="h-[26rem] md:h-[34rem]" />,
});

/** The colour of a community, by zero-based index. */
export const communityColour = (community: number): string =>
  community < COLOURED_COMMUNITIES ? seriesColour(community) : NO_COLOUR;

const TIES = {
  retweet: "is a retweet that names both accounts",
  mention: "has a known author and mentions another account",
  reply: "is a reply that names both accounts",
  quote: "is a quote that names both accounts",
  hashtag: "has two hashtags",
};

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

export function NodeSearch({ network, params, onFocus }: NetworkProps): ReactNode {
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
    if (node !== undefined) onFocus({ node, community: null });
    else input.reportValidity();
  };
  return (
    <>
      <input
        type="search"
        list={list}
        className="field w-52 sm:ml-auto"
        aria-label="Find in the graph"
        placeholder="Find in the graph"
        onChange={({ target }) => find(target, true)}
        onKeyDown={({ key, currentTarget }) => key === "Enter" && find(currentTarget, false)}
      />
      <datalist id={list}>
        {ranked.slice(0, 300).map((node) => (
          <option key={node} value={labelOf(nodeTypeOf(params.kind), network.graph.names[node]!)} />
        ))}
      </datalist>
    </>
  );
}

export function GraphCard({ network, params, busy, focus, onFocus }: NetworkProps): ReactNode {
  const router = useRouter();
  const href = useHref();
  const profileHref = useProfileHref();
  const { graph, communities, ranks } = network;
  const isHashtagGraph = params.kind === "hashtag";
  const labels = useMemo(
    () => graph.names.map((name) => labelOf(isHashtagGraph ? "hashtag" : "account", name)),
    [graph, isHashtagGraph],
  );
  const { rows } = useMemo(() => analysis.present(network, { ...params, top: undefined }), [network, params]);
  const { node } = focus;
  const pick = (chosen: number | null): void => onFocus({ node: chosen, community: null });
  const open = (chosen: number): void =>
    router.push(
      isHashtagGraph ? href("/tweets", { hashtag: [graph.names[chosen]!] }) : profileHref(graph.names[chosen]!),
    );

  return (
    <ResultCard
      wide={graph.nodes === 0}
      analysis={analysis}
      title="Network"
      busy={busy}
      finding={describeNetwork(network, params.kind)}
      rows={rows}
      columns={{
        ...analysis.columns,
        source: isHashtagGraph ? "hashtag" : "account",
        target: isHashtagGraph ? "hashtag" : "account",
      }}
      notes={[
        `Each dot is ${isHashtagGraph ? "a hashtag" : "an account"}, coloured by its community, and larger the more central it is. Click one to see its neighbours, or double-click to open it.`,
        describeCut(network, params.kind),
      ]}
      empty={`None of the selected tweets ${TIES[params.kind]}.`}
      footer={<GraphDownloads params={params} />}
    >
      <div className="relative">
        <GraphCanvas network={network} labels={labels} {...focus} onPick={pick} onOpen={open} />
        {(node ?? focus.community) !== null && (
          <div
            data-snapshot="skip"
            className="pointer-events-none absolute inset-x-2 top-2 flex flex-wrap items-start gap-2 *:pointer-events-auto"
          >
            {node !== null && (
              <p
                role="status"
                className="panel group flex min-h-8 flex-wrap items-center gap-x-2 px-2.5 text-[13px] wrap-anywhere"
              >
                <Swatch colour={communityColour(communities[node]!)} />
                {isHashtagGraph ? <bdi>{labels[node]}</bdi> : <Handle account={graph.names[node]!} />}
                <span className="text-muted">
                  number {formatCount(ranks.filter((rank) => rank > ranks[node]!).length + 1)} of{" "}
                  {formatCount(graph.nodes)} by centrality
                </span>
                {isHashtagGraph && <ReadLink label={labels[node]!} pick={{ hashtag: [graph.names[node]!] }} />}
              </p>
            )}
            <button className="button" onClick={() => pick(null)}>
              <X size={14} aria-hidden /> Clear the selection
            </button>
          </div>
        )}
      </div>
    </ResultCard>
  );
}
