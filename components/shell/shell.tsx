"use client";

import { useQuery } from "@tanstack/react-query";
import { type ReactNode, useEffect, useMemo, useState } from "react";
import { backendOf } from "@/lib/browser/backend/backend-of";
import { contentKey, warmUp } from "@/lib/browser/engine/session";
import type { DatasetEntry } from "@/lib/browser/storage/store";
import { versionOf } from "@/lib/browser/storage/versions";
import { AddFileProvider } from "../datasets/add-file";
import { InterruptedWork } from "../datasets/interrupted-work";
import { useDatasets, useOthersChanges } from "../datasets/use-datasets";
import { AutomaticInference } from "../labelling/inference";
import { LabellingProvider } from "../labelling/labelling-context";
import { LabellingStatus } from "../labelling/labelling-status";
import { UnlabelledTweets } from "../labelling/unlabelled-tweets";
import { Toasts } from "../export/toast";
import { OpenedTweet } from "../tweets/panel/opened-tweet";
import { ProgressBar } from "../ui/progress-bar";
import { DatasetContext } from "../view/dataset-context";
import { setAuthorsAreHandles } from "../view/format";
import { changeUrl, useUrlParams } from "../view/url-state";
import { ErrorScreen } from "./error-screen";
import { Frame } from "./frame";

function Opening(): ReactNode {
  return (
    <main className="mx-auto grid min-h-dvh w-56 content-center gap-3 text-center text-muted">
      Opening the dataset…
      <ProgressBar label="Opening" done={null} />
    </main>
  );
}

function Dashboard({ saved, children }: { saved: DatasetEntry; children: ReactNode }): ReactNode {
  const categoryFrom = useUrlParams().get("category-from") ?? undefined;
  const entry = useMemo(() => ({ ...saved, categoryFrom }), [saved, categoryFrom]);
  const {
    data: facts,
    error,
    isPlaceholderData: updating,
  } = useQuery({
    queryKey: ["facts", contentKey(entry)],
    queryFn: () => backendOf(entry).facts(),
    // Keep showing the page while a file that was added to the dataset is loaded.
    placeholderData: (earlier) => earlier,
  });
  const dataset = useMemo(() => facts && { entry, facts, updating }, [entry, facts, updating]);
  if (error) return <ErrorScreen title={`“${entry.name}” cannot be opened`}>{error.message}</ErrorScreen>;
  if (!dataset) return <Opening />;

  setAuthorsAreHandles(!dataset.facts.hasAuthorsWithoutHandles);
  return (
    <DatasetContext value={dataset}>
      <AddFileProvider entry={entry}>
        {/* What a page has computed, or is computing, holds only for the tweets that it started with. */}
        <LabellingProvider key={versionOf(entry)} entry={entry}>
          <Frame>
            <InterruptedWork className="mx-auto mb-4 max-w-[90rem]" />
            <AutomaticInference />
            <LabellingStatus />
            <UnlabelledTweets />
            {children}
          </Frame>
          <OpenedTweet />
          <Toasts />
        </LabellingProvider>
      </AddFileProvider>
    </DatasetContext>
  );
}

/** Opens the dataset named in the URL, or else the newest, and wraps the page in the navigation and the filter bar. */
export function Shell({ children }: { children: ReactNode }): ReactNode {
  const wanted = useUrlParams().get("dataset");
  const { data: entries, error } = useDatasets();
  const entry = wanted === null ? entries?.[0] : entries?.find(({ id }) => id === wanted);
  const served = /^(server|spark)-/.test(wanted ?? "");
  const [lastOpen, setLastOpen] = useState(entry);
  if (entry && entry !== lastOpen) setLastOpen(entry);
  useOthersChanges();
  useEffect(() => void (served || warmUp()), [served]);
  useEffect(() => {
    if (entry && wanted === null) changeUrl({ dataset: entry.id }, true);
  }, [entry, wanted]);

  if (error) return <ErrorScreen title="The browser’s storage cannot be read">{error.message}</ErrorScreen>;
  if (!entries) return <Opening />;
  if (!entry && wanted === null)
    return <ErrorScreen title="There is no dataset yet">Import some files, or open the sample.</ErrorScreen>;
  if (!entry && served)
    return (
      <ErrorScreen title="The server does not offer this dataset">
        The server was started with a different dataset, or this one was imported again after the link was created.
      </ErrorScreen>
    );
  if (!entry && lastOpen?.id === wanted)
    return (
      <ErrorScreen title={`“${lastOpen.name}” was deleted in another tab`}>
        Its source files and your other datasets are not affected.
      </ErrorScreen>
    );
  if (!entry)
    return (
      <ErrorScreen title="This dataset is not in this browser">
        It was deleted, or the link was created in another browser. Datasets stay in the browser that imported them.
      </ErrorScreen>
    );
  return (
    <Dashboard key={entry.id} saved={entry}>
      {children}
    </Dashboard>
  );
}
