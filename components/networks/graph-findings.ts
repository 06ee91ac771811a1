// A network in plain words.
import type { Community } from "@/lib/analyses/networks/communities";
import type { NetworkKind } from "@/lib/analyses/networks/edges";
import type { Network } from "@/lib/analyses/networks/network";
import { MIN_BASE_TWEETS, areClose, joinSentences } from "../findings/finding-rules";
import { isolated, sumOf } from "../findings/findings";
import { formatCount, formatShare, labelOf, plural } from "../view/format";

/** From this modularity on, communities are usually taken to be real. */
const DISTINCT = 0.3;

/** What an edge's weight counts. */
const TIES: Record<NetworkKind, string> = {
  retweet: "retweets",
  mention: "mentions",
  reply: "replies",
  quote: "quotes",
  hashtag: "pairings",
};

export const nodeTypeOf = (kind: NetworkKind): "hashtag" | "account" => (kind === "hashtag" ? "hashtag" : "account");

const totalWeight = ({ graph }: Network): number => graph.weights.reduce((sum, weight) => sum + weight, 0);

export const countCommunities = ({ communities }: Network): number =>
  communities.reduce((most, one) => Math.max(most, one + 1), 0);

/** The node that is on every edge, if there is one and it has several neighbours. */
function hubOf({ graph: { nodes, sources, targets } }: Network): number | undefined {
  const isHub = (node: number): boolean => sources.every((source, edge) => source === node || targets[edge] === node);
  return nodes > 2 ? [sources[0]!, targets[0]!].find(isHub) : undefined;
}

export function describeNetwork(network: Network, kind: NetworkKind): string {
  const { graph, communities, modularity } = network;
  const type = nodeTypeOf(kind);
  const hub = hubOf(network);
  if (hub !== undefined)
    return `All the ${TIES[kind]} drawn involve ${isolated(labelOf(type, graph.names[hub]!))} and one of ${plural(graph.nodes - 1, `other ${type}`)}.`;
  const total = totalWeight(network);
  if (total < MIN_BASE_TWEETS) return `There are too few ${TIES[kind]} to show communities reliably.`;
  const nodes = plural(graph.nodes, type);
  if (modularity < DISTINCT) return `These ${nodes} are too mixed to form distinct communities.`;
  const inside = graph.weights.reduce(
    (sum, weight, edge) => sum + (communities[graph.sources[edge]!] === communities[graph.targets[edge]!] ? weight : 0),
    0,
  );
  const count = countCommunities(network);
  if (inside === total)
    return `These ${nodes} form ${plural(count, "separate group")}, with no ${TIES[kind]} between them.`;
  return `These ${nodes} fall into ${plural(count, "community", "communities")}, and ${formatShare(inside / total)} of the ${TIES[kind]} among them stay within one.`;
}

export function describeCut(network: Network, kind: NetworkKind): string {
  const { graph, whole } = network;
  if (graph.weights.length === whole.edges) return "";
  const of = (part: number, all: number): string => `${formatCount(part)} of ${formatCount(all)}`;
  return `This is the best connected part: ${of(graph.nodes, whole.nodes)} ${nodeTypeOf(kind)}s and ${of(graph.weights.length, whole.edges)} lines, with ${formatShare(totalWeight(network) / whole.weight)} of the ${TIES[kind]}. Communities and scores are of this part.`;
}

export function explainModularity(network: Network): string {
  return joinSentences(
    "A community has more ties within it than chance would give.",
    countCommunities(network) > 1 &&
      `Modularity rates this split at ${network.modularity.toFixed(2)}: 0 is chance, and above ${DISTINCT} is distinct.`,
  );
}

export const membersOf = (community: Community, kind: NetworkKind): string[] =>
  community[kind === "hashtag" ? "hashtags" : "accounts"];

/** A community goes by its most central member, and by the next too unless that one only points to others. */
export function nameCommunity(community: Community, { graph }: Network, kind: NetworkKind): string {
  const isPointedTo = (name: string): boolean => graph.targets.includes(graph.names.indexOf(name));
  return membersOf(community, kind)
    .slice(0, 2)
    .filter((name, place) => place === 0 || kind === "hashtag" || isPointedTo(name))
    .map((name) => isolated(labelOf(nodeTypeOf(kind), name)))
    .join(", ");
}

/** How much of the graph the largest community holds, with any that are nearly as large. */
export function describeLargest(described: readonly Community[], nodes: number, kind: NetworkKind): string {
  const largest = described.filter((community) => areClose(community.nodes, described[0]!.nodes));
  if (nodes < MIN_BASE_TWEETS || largest.length > 3 || largest.length === described.length) return "";
  const share = formatShare(sumOf(largest, (community) => community.nodes) / nodes);
  return `The ${largest.length === 1 ? "largest has" : `${largest.length} largest have`} ${share} of the ${nodeTypeOf(kind)}s.`;
}
