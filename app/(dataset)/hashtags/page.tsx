import type { Metadata } from "next";
import type { ReactNode } from "react";
import { HashtagTimelineCard } from "@/components/hashtags/hashtag-timeline-card";
import { TopHashtagsCard } from "@/components/hashtags/top-hashtags-card";
import { Page } from "@/components/shell/page";

export const metadata: Metadata = { title: "Hashtags" };

export default function HashtagsPage(): ReactNode {
  return (
    <Page title="Hashtags">
      <TopHashtagsCard />
      <HashtagTimelineCard />
    </Page>
  );
}
