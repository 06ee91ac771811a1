import type { Metadata } from "next";
import type { ReactNode } from "react";
import { Engagement } from "@/components/engagement/engagement";
import { Page } from "@/components/shell/page";

export const metadata: Metadata = { title: "Engagement" };

export default function EngagementPage(): ReactNode {
  return (
    <Page title="Engagement">
      <Engagement />
    </Page>
  );
}
