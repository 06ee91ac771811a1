"use client";

import { Tabs } from "radix-ui";
import type { ReactNode } from "react";
import { z } from "zod";
import { MissingField } from "../card/missing-field";
import { useDataset } from "../view/dataset-context";
import { useControls } from "../view/url-state";
import { BurstsView } from "./bursts-view";
import { LdaView } from "./lda-view";
import { RecurringView } from "./recurring-view";

const VIEWS = {
  lda: { name: "Themes", about: "What the tweets are about, by LDA", View: LdaView },
  recurring: { name: "Recurring", about: "Sets of words that come back, by FP-growth", View: RecurringView },
  bursts: { name: "Bursts", about: "What each spike was about", View: BurstsView },
};
const VIEW = z.object({ view: z.enum(["lda", "recurring", "bursts"]).default("lda") });

/** Each of the three is long work, so only the one that is looked at runs. */
export function Topics(): ReactNode {
  const [{ view }, set] = useControls("topics", VIEW, {});
  const { View } = VIEWS[view];
  const lacking = !useDataset().facts.fields.includes("time") && view !== "lda";
  return (
    <Tabs.Root
      className="col-span-full min-w-0"
      value={view}
      activationMode="manual"
      onValueChange={(chosen) => set({ view: chosen as typeof view })}
    >
      <Tabs.List aria-label="Kind of topics" className="mb-4 grid grid-cols-3 gap-2 print:hidden">
        {Object.entries(VIEWS).map(([value, { name, about }]) => (
          <Tabs.Trigger
            key={value}
            value={value}
            className="panel px-3 py-2.5 text-left hover:bg-raised aria-selected:border-accent aria-selected:bg-wash"
          >
            <span className="block font-semibold">{name}</span>
            <span className="block text-xs text-muted max-sm:hidden">{about}</span>
          </Tabs.Trigger>
        ))}
      </Tabs.List>
      <Tabs.Content value={view} tabIndex={-1} className="grid grid-cols-1 gap-4">
        {lacking ? (
          <div className="panel p-5">
            <MissingField field="time" />
          </div>
        ) : (
          <View />
        )}
      </Tabs.Content>
    </Tabs.Root>
  );
}
