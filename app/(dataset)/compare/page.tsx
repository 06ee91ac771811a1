import type { Metadata } from "next";
import type { ReactNode } from "react";
import { Compare } from "@/components/compare/compare";
import { Page } from "@/components/shell/page";

export const metadata: Metadata = { title: "Compare" };

export default function ComparePage(): ReactNode {
  return (
    <Page title="Compare">
      <Compare />
    </Page>
  );
}
