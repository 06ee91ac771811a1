import type { Metadata } from "next";
import type { ReactNode } from "react";
import { Page } from "@/components/shell/page";
import { TopWordsCard } from "@/components/words/top-words-card";

export const metadata: Metadata = { title: "Words" };

export default function WordsPage(): ReactNode {
  return (
    <Page title="Words">
      <TopWordsCard />
    </Page>
  );
}
