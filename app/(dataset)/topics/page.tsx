import type { Metadata } from "next";
import type { ReactNode } from "react";
import { Page } from "@/components/shell/page";
import { Topics } from "@/components/topics/topics";

export const metadata: Metadata = { title: "Topics" };

export default function TopicsPage(): ReactNode {
  return (
    <Page title="Topics">
      <Topics />
    </Page>
  );
}
