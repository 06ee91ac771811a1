"use client";

import type { ReactNode } from "react";
import { z } from "zod";
import { MissingPanel } from "../card/missing-field";
import { ViewTabs } from "../ui/view-tabs";
import { useDataset } from "../view/dataset-context";
import { useControls } from "../view/url-state";
import { BurstsView } from "./bursts-view";
import { LdaView } from "./lda-view";
import { RecurringView } from "./recurring-view";

const VIEWS = {
  lda: { name: "Themes", about: "What the tweets are about", View: LdaView },
  recurring: { name: "Recurring", about: "Sets of words that come back over time", View: RecurringView },
  bursts: { name: "Bursts", about: "What each spike was about", View: BurstsView },
};
const VIEW = z.object({ view: z.enum(["lda", "recurring", "bursts"]).default("lda") });

export function Topics(): ReactNode {
  const [{ view }, set] = useControls("topics", VIEW, {});
  const { View } = VIEWS[view];
  const lacking = !useDataset().facts.fields.includes("time") && view !== "lda";
  return (
    <ViewTabs label="Kind of topics" views={VIEWS} view={view} onChange={(chosen) => set({ view: chosen })}>
      {lacking ? <MissingPanel field="time" /> : <View />}
    </ViewTabs>
  );
}
