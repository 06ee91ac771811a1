"use client";

import type { ReactNode } from "react";
import { z } from "zod";
import { MissingPanel } from "../card/missing-field";
import { ViewTabs } from "../ui/view-tabs";
import { useDataset } from "../view/dataset-context";
import { useControls } from "../view/url-state";
import { CoordinationView } from "./coordination-view";
import { GraphView } from "./graph-view";

const VIEWS = {
  graph: { name: "Graph", about: "Who amplifies whom, and which hashtags are used together" },
  coordination: { name: "Coordination", about: "Accounts that post the same things within seconds" },
};
const VIEW = z.object({ view: z.enum(["graph", "coordination"]).default("graph") });

export function Networks(): ReactNode {
  const [{ view }, set] = useControls("networks", VIEW, {});
  const { fields } = useDataset().facts;
  const missing = (["author", "time"] as const).find((field) => !fields.includes(field));
  return (
    <ViewTabs label="Kind of network" views={VIEWS} view={view} onChange={(chosen) => set({ view: chosen })}>
      {view === "graph" ? <GraphView /> : missing ? <MissingPanel field={missing} /> : <CoordinationView />}
    </ViewTabs>
  );
}
