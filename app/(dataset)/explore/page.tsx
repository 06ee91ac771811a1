import type { Metadata } from "next";
import type { ReactNode } from "react";
import { Explore } from "@/components/explore/explore";
import { Page } from "@/components/shell/page";

export const metadata: Metadata = { title: "Explore" };

export default function ExplorePage(): ReactNode {
  return (
    <Page title="Explore">
      <Explore />
    </Page>
  );
}
