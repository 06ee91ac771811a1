import type { NamedGraph } from "../analyses/networks/edges";
import { csvLines } from "./csv";

const PAGE = 20_000;

function* paged(count: number, textOf: (at: number) => string): Generator<string> {
  for (let start = 0; start < count; start += PAGE)
    yield Array.from({ length: Math.min(PAGE, count - start) }, (_, at) => textOf(start + at)).join("");
}

/** Text for an attribute, without the characters that XML cannot hold at all. */
const inXml = (text: string): string =>
  text.replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, " ").replace(/[<>&"']/g, (mark) => `&#${mark.charCodeAt(0)};`);

/** A graph as GEXF 1.2, which Gephi opens, in pieces. Libraries for this would want it all in memory twice. */
export function* gexfOf({ names, sources, targets, weights }: NamedGraph, directed: boolean): Generator<string> {
  yield `<?xml version="1.0" encoding="UTF-8"?>\n<gexf xmlns="http://www.gexf.net/1.2draft" version="1.2">\n`;
  yield `<graph defaultedgetype="${directed ? "directed" : "undirected"}">\n<nodes>\n`;
  yield* paged(names.length, (node) => `<node id="${node}" label="${inXml(names[node]!)}"/>\n`);
  yield "</nodes>\n<edges>\n";
  yield* paged(
    weights.length,
    (edge) => `<edge id="${edge}" source="${sources[edge]}" target="${targets[edge]}" weight="${weights[edge]}"/>\n`,
  );
  yield "</edges>\n</graph>\n</gexf>\n";
}

export function* edgeListOf({ names, sources, targets, weights }: NamedGraph): Generator<string> {
  yield `\ufeff${csvLines([["source", "target", "weight"]])}`;
  yield* paged(weights.length, (edge) => csvLines([[names[sources[edge]!], names[targets[edge]!], weights[edge]]]));
}
