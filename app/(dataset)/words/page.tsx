import type { Metadata } from "next";
import type { ReactNode } from "react";
import { Page } from "@/components/shell/page";
import { Words } from "@/components/words/words";

export const metadata: Metadata = { title: "Words" };

export default function WordsPage(): ReactNode {
  return (
    <Page title="Words">
      <Words />
    </Page>
  );
}
