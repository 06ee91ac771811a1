import type { Metadata } from "next";
import type { ReactNode } from "react";
import { TopDomainsCard, TopLinksCard } from "@/components/links/link-cards";
import { YouTubeSharingCard, YouTubeVideosCard } from "@/components/links/youtube-cards";
import { Page } from "@/components/shell/page";

export const metadata: Metadata = { title: "Links" };

export default function LinksPage(): ReactNode {
  return (
    <Page title="Links">
      <TopDomainsCard />
      <TopLinksCard />
      <YouTubeSharingCard />
      <YouTubeVideosCard />
    </Page>
  );
}
