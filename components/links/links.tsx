"use client";

import type { ReactNode } from "react";
import { topDomains } from "@/lib/analyses/links/top-links";
import { useCard } from "../card/use-card";
import { TopDomainsCard, TopLinksCard } from "./link-cards";
import { YouTubeSharingCard, YouTubeVideosCard } from "./youtube-cards";

/** The cards of the Links page. If there are no links, only the first card is shown, to say so. */
export function Links(): ReactNode {
  const none = useCard(topDomains, { fixed: { skipAuthors: true } }).answer?.rows.length === 0;
  return (
    <>
      <TopDomainsCard wide={none} />
      {!none && (
        <>
          <TopLinksCard />
          <YouTubeSharingCard />
          <YouTubeVideosCard />
        </>
      )}
    </>
  );
}
