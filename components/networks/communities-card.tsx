import type { ReactNode } from "react";
import { networkCommunities } from "@/lib/analyses/networks/network";
import { ResultCard } from "../card/result-card";
import { Swatch } from "../charts/legend";
import { ValueLabel } from "../charts/value-label";
import { formatCount, labelOf, plural } from "../view/format";
import { filterFor } from "../view/url-state";
import { type NetworkProps, communityColour } from "./graph-card";
import {
  countCommunities,
  describeLargest,
  explainModularity,
  membersOf,
  nameCommunity,
  nodeTypeOf,
} from "./graph-findings";
import { COLOURED_COMMUNITIES } from "./graph-svg";

function Names({ type, names }: { type: "account" | "hashtag"; names: readonly string[] }): ReactNode {
  return (
    <p className="flex flex-wrap gap-x-2.5 wrap-anywhere *:min-h-6 empty:hidden">
      {names.map((name) => (
        <ValueLabel key={name} type={type} value={name} pick={filterFor(type, name)} />
      ))}
    </p>
  );
}

/** The graph's legend. Choosing a community highlights it, and lists its leading accounts and hashtags. */
export function CommunitiesCard({ network, params: { kind }, busy, focus, onFocus }: NetworkProps): ReactNode {
  const { described, graph } = network;
  const type = nodeTypeOf(kind);
  const otherType = type === "hashtag" ? "account" : "hashtag";
  const differ = new Set(described.map((community) => community[`${otherType}s`].join())).size > 1;
  const unlisted = countCommunities(network) - COLOURED_COMMUNITIES;
  return (
    <ResultCard
      analysis={networkCommunities}
      title="Communities"
      busy={busy}
      finding={describeLargest(described, graph.nodes, kind)}
      rows={described}
      columns={networkCommunities.columns}
      notes={[
        ...(unlisted > 0 ? [`${plural(unlisted, "smaller community is", "smaller communities are")} grey.`] : []),
        explainModularity(network),
      ]}
    >
      <ol className="-mx-2 text-[13px]">
        {described.slice(0, COLOURED_COMMUNITIES).map((community, index) => {
          const chosen = focus.community === index;
          const others = community[`${otherType}s`];
          return (
            <li key={index} className={`rounded-lg ${chosen ? "bg-wash" : "hover:bg-raised"}`}>
              <button
                aria-pressed={chosen}
                className="grid w-full grid-cols-[auto_minmax(0,1fr)_auto] items-baseline gap-x-2 rounded-lg px-2 py-1.5 text-left wrap-anywhere"
                onClick={() => onFocus({ node: null, community: chosen ? null : index })}
              >
                <Swatch colour={communityColour(index)} />
                <span className="font-medium">{nameCommunity(community, network, kind)}</span>{" "}
                <span className="tabular-nums">
                  {formatCount(community.nodes)}
                  <span className="sr-only" data-snapshot="skip">
                    {" "}
                    {type}s
                  </span>
                </span>{" "}
                {!chosen && differ && others.length > 0 && (
                  <span className="col-span-2 col-start-2 flex flex-wrap gap-x-2 text-xs text-muted">
                    {others.slice(0, 2).map((name) => (
                      <bdi key={name}>{labelOf(otherType, name)}</bdi>
                    ))}
                  </span>
                )}
              </button>
              {chosen && (
                <div className="pr-2 pb-1.5 pl-6.5">
                  <Names type={type} names={membersOf(community, kind)} />
                  <Names type={otherType} names={others} />
                </div>
              )}
            </li>
          );
        })}
      </ol>
    </ResultCard>
  );
}
