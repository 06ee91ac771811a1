import type { Metadata } from "next";
import type { ReactNode } from "react";
import { ApplySavedButton, PredictionsCard } from "@/components/classifier/applied-model";
import { Classifier } from "@/components/classifier/classifier";
import { Page } from "@/components/shell/page";

export const metadata: Metadata = { title: "Classifier" };

export default function ClassifierPage(): ReactNode {
  return (
    <Page title="Classifier" actions={<ApplySavedButton />}>
      <PredictionsCard />
      <Classifier />
    </Page>
  );
}
