import type { Metadata } from "next";
import type { ReactNode } from "react";
import { WithLabels } from "@/components/labelling/with-labels";
import { ChangeModelButton, Sentiment } from "@/components/sentiment/sentiment";
import { TryCard } from "@/components/sentiment/try-card";
import { Page } from "@/components/shell/page";

export const metadata: Metadata = { title: "Sentiment" };

export default function SentimentPage(): ReactNode {
  return (
    <Page title="Sentiment" actions={<ChangeModelButton />}>
      <WithLabels eager>
        <Sentiment />
      </WithLabels>
      <TryCard />
    </Page>
  );
}
