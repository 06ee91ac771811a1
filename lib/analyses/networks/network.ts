import { z } from "zod";
import type { Requirement } from "../../dataset/meta";
import type { Edges } from "../../ml/graphs/graph";
import type { Structure } from "../../ml/graphs/structure";
import { seedParam, topParam } from "../analysis";
import { type ComputeContext, defineComputation } from "../computation";
import { type Community, describeCommunities } from "./communities";
import { type Part, strongestPart } from "./cut";
import { kindParam } from "./edges";

const CUT = {
  kind: kindParam,
  nodes: z.number().int().min(2).max(100_000).default(10_000).describe("Maximum number of nodes to keep"),
  edges: z.number().int().min(1).max(1_000_000).default(50_000).describe("Maximum number of edges to keep among them"),
  seed: seedParam,
};
type Cut = z.output<z.ZodObject<typeof CUT>>;

export type Network = Structure & Part;

/** A copy of a graph's edges that can be transferred to a job. */
export const edgesOf = ({ nodes, sources, targets, weights }: Edges): Edges => ({
  nodes,
  sources: sources.slice(),
  targets: targets.slice(),
  weights: weights.slice(),
});

async function compute({ read, run }: ComputeContext, cut: Cut): Promise<Network> {
  const part = await read((selection) => strongestPart(selection, cut));
  return {
    ...part,
    ...(await run("findStructure", { edges: edgesOf(part.graph), directed: cut.kind !== "hashtag", seed: cut.seed })),
  };
}

function cutNotes({ graph, whole }: Network): string[] {
  if (graph.weights.length === whole.edges) return [];
  const of = (part: number, all: number): string => `${part.toLocaleString("en")} of ${all.toLocaleString("en")}`;
  const share = Math.round((100 * graph.weights.reduce((sum, weight) => sum + weight, 0)) / whole.weight);
  return [
    `Cut to its strongest part: ${of(graph.nodes, whole.nodes)} nodes and ${of(graph.weights.length, whole.edges)} edges, with about ${share}% of the weight. Communities and PageRank are of that part.`,
  ];
}

const needs = ({ kind }: Cut): Requirement[] =>
  kind === "hashtag" ? [] : kind === "reply" || kind === "quote" ? ["author", kind] : ["author"];
const nodeType = ({ kind }: Cut): "hashtag" | "account" => (kind === "hashtag" ? "hashtag" : "account");

export const network = defineComputation({
  name: "network",
  title: "Network",
  method:
    "An edge runs from an account to one that it retweets, mentions, replies to or quotes, and its weight is the " +
    "number of such tweets. In a hashtag network, an edge joins two hashtags, and its weight is the number of " +
    "tweets that have both. Self-references are ignored. A large graph is cut to the nodes with the greatest " +
    "weight, and then to the heaviest edges among them. If that leaves many nodes unconnected, they are replaced by " +
    "the heaviest nodes and their neighbours. Communities are found by the Louvain method, ignoring direction, and " +
    "are numbered from the largest. PageRank uses weight and direction.",
  params: z.object({
    ...CUT,
    top: z.number().int().min(1).optional().describe("How many edges to list; by default all that are kept"),
  }),
  needs,
  columns: {
    source: "text",
    target: "text",
    weight: "count",
    source_community: "count",
    target_community: "count",
    source_pagerank: "ratio",
    target_pagerank: "ratio",
  },
  compute,

  present(found, params) {
    const {
      graph: { names, sources, targets, weights },
      communities,
      ranks,
    } = found;
    const rows = Array.from(weights.subarray(0, params.top), (weight, edge) => {
      const source = sources[edge]!;
      const target = targets[edge]!;
      return {
        ...{ source: names[source]!, target: names[target]!, weight },
        ...{ source_community: communities[source]! + 1, target_community: communities[target]! + 1 },
        ...{ source_pagerank: ranks[source]!, target_pagerank: ranks[target]! },
      };
    });
    return {
      rows,
      notes: cutNotes(found),
      columns: ["source", "target"].map((name) => ({ name, type: nodeType(params) })),
    };
  },
});

export const networkNodes = defineComputation({
  name: "network-nodes",
  title: "Most central",
  method:
    "The nodes of network, by PageRank: the share of its time that a walk along the edges would spend at each. For hashtags, the weights in and out are the same.",
  params: z.object({ ...CUT, top: topParam() }),
  needs,
  columns: { node: "text", community: "count", pagerank: "ratio", weight_in: "count", weight_out: "count" },
  compute,

  present(found, params) {
    const { graph, communities, ranks } = found;
    const rows = graph.names.map((node, at) => ({
      node,
      community: communities[at]! + 1,
      pagerank: ranks[at]!,
      weight_in: 0,
      weight_out: 0,
    }));
    graph.weights.forEach((weight, edge) => {
      const source = rows[graph.sources[edge]!]!;
      const target = rows[graph.targets[edge]!]!;
      for (const [from, to] of params.kind === "hashtag"
        ? [
            [source, target],
            [target, source],
          ]
        : [[source, target]]) {
        from!.weight_out += weight;
        to!.weight_in += weight;
      }
    });
    rows.sort((a, b) => (Math.abs(a.pagerank - b.pagerank) < 1e-12 ? 0 : b.pagerank - a.pagerank));
    return {
      rows: rows.slice(0, params.top),
      notes: cutNotes(found),
      columns: [{ name: "node", type: nodeType(params) }],
    };
  },
});

export const networkCommunities = defineComputation({
  name: "network-communities",
  title: "Communities",
  method:
    "Up to 50 of the network's largest communities. A community of accounts lists its members with the highest " +
    "PageRank, and the hashtags that they use most relative to the other communities. A community of hashtags lists " +
    "its hashtags with the highest PageRank, and the accounts that use them most.",
  params: z.object({ ...CUT, top: topParam() }),
  needs,
  columns: { community: "count", nodes: "count", accounts: "account", hashtags: "hashtag" },

  async compute(context, cut): Promise<Network & { described: Community[] }> {
    const found = await compute(context, cut);
    return {
      ...found,
      described: await context.read((selection) => describeCommunities(selection, cut.kind, found.graph, found)),
    };
  },

  present: (found, { top }) => ({ rows: found.described.slice(0, top), notes: cutNotes(found) }),
});
