import type { Metadata } from "next";
import type { ReactNode } from "react";
import { RhythmCard } from "@/components/activity/rhythm-card";
import { LanguagesCard, SourcesCard, TypesCard } from "@/components/activity/share-cards";
import { TimelineCard } from "@/components/activity/timeline-card";
import { Page } from "@/components/shell/page";

export const metadata: Metadata = { title: "Activity" };

export default function ActivityPage(): ReactNode {
  return (
    <Page title="Activity">
      <TimelineCard id="activity" explained />
      <RhythmCard />
      <TypesCard />
      <LanguagesCard />
      <SourcesCard />
    </Page>
  );
}
