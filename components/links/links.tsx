"use client";

import type { ReactNode } from "react";
import { z } from "zod";
import { linkCoverage } from "@/lib/analyses/links/coverage";
import { Checkbox } from "../ui/controls";
import { Notice } from "../ui/notice";
import { useControls } from "../view/url-state";
import { useAnalysis } from "../view/use-analysis";
import { TopDomainsCard, TopLinksCard } from "./link-cards";
import { describeLinkCoverage, knownLinks } from "./link-findings";
import { YouTubeCards } from "./youtube-cards";

const CONTROLS = z.object({ short: z.boolean().default(false) });

/** The cards about links, under a line that says how many links have no known target. */
export function Links(): ReactNode {
  const [{ short }, set] = useControls("links", CONTROLS, {});
  const { answer, busy, error } = useAnalysis(linkCoverage);
  const coverage = answer?.rows[0];
  if (error)
    return (
      <div className="col-span-full">
        <Notice>{error.message}</Notice>
      </div>
    );
  if (!coverage) return <div aria-busy className="panel col-span-full h-72" />;

  const sentence = describeLinkCoverage(coverage);
  const hasKnown = knownLinks(coverage) > 0;
  return (
    <>
      {sentence && (
        <div aria-busy={busy} className="col-span-full flex flex-wrap items-center gap-x-4 gap-y-1">
          <p className={`text-muted ${busy ? "stale" : ""}`}>{sentence}</p>
          {coverage.short_links > 0 && (
            <Checkbox label="Rank short links too" checked={short} onChange={(chosen) => set({ short: chosen })} />
          )}
        </div>
      )}
      {(hasKnown || (short && coverage.links > 0)) && (
        <>
          <TopDomainsCard skipShort={!short} />
          <TopLinksCard skipShort={!short} />
        </>
      )}
      {hasKnown && <YouTubeCards coverage={coverage} />}
    </>
  );
}
