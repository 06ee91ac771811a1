import type { Metadata } from "next";
import type { ReactNode } from "react";
import { Page } from "@/components/shell/page";
import { InfluentialAuthorsCard, TopAuthorsCard, TopMentionsCard } from "@/components/users/account-cards";
import { FollowerGrowthCard } from "@/components/users/follower-growth-card";

export const metadata: Metadata = { title: "Users" };

export default function UsersPage(): ReactNode {
  return (
    <Page title="Users">
      <TopAuthorsCard />
      <TopMentionsCard />
      <FollowerGrowthCard />
      <InfluentialAuthorsCard />
    </Page>
  );
}
