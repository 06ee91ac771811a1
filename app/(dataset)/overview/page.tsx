import type { Metadata } from "next";
import type { ReactNode } from "react";
import { LanguagesCard, TypesCard } from "@/components/activity/share-cards";
import { TimelineCard } from "@/components/activity/timeline-card";
import { MoreLink } from "@/components/card/card-controls";
import { CategoryLeaders } from "@/components/categories/category-cards";
import { TopHashtagsCard } from "@/components/hashtags/top-hashtags-card";
import { SummaryFigures } from "@/components/overview/summary-figures";
import { Page } from "@/components/shell/page";
import { TopAuthorsCard } from "@/components/users/account-cards";
import { TopWordsCard } from "@/components/words/top-words-card";

export const metadata: Metadata = { title: "Overview" };

export default function OverviewPage(): ReactNode {
  return (
    <Page title="Overview">
      <SummaryFigures />
      <TimelineCard id="timeline" explained />
      <CategoryLeaders />
      <TopHashtagsCard brief="hashtag-leaders" footer={<MoreLink route="/hashtags">More on hashtags</MoreLink>} />
      <TopWordsCard brief />
      <TopAuthorsCard brief="author-leaders" footer={<MoreLink route="/users">More on users</MoreLink>} />
      <TypesCard />
      <LanguagesCard />
    </Page>
  );
}
