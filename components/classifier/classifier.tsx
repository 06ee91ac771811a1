"use client";

import { useQuery } from "@tanstack/react-query";
import { Trash2 } from "lucide-react";
import { Fragment, type ReactNode, useMemo } from "react";
import { z } from "zod";
import { NO_FILTER } from "@/lib/query/filter/filter";
import { type Run, deleteRun, readRun } from "@/lib/browser/storage/runs";
import { MODELS, MODEL_NAMES } from "@/lib/ml/classifier/model-names";
import { useRefreshDatasets } from "../datasets/use-datasets";
import { Select } from "../ui/controls";
import { Notice } from "../ui/notice";
import { useDataset } from "../view/dataset-context";
import { formatValue } from "../view/format";
import { CLEARED, LocalFilterContext, changeFilter, useControls, useFilter } from "../view/url-state";
import { ConfusionCard } from "./confusion-card";
import { CurveCards } from "./curve-cards";
import { MistakesCard, TellingCard } from "./evidence-cards";
import { HashtagTopicsCard } from "./hashtag-topics-card";
import { ClassesCard, LeakageCard, ScoresCard, bestOf } from "./score-cards";
import { TrainingForm, useTrainingParams } from "./training-form";
import { UseModelCard } from "./use-model-card";

const VIEW = z.object({ run: z.string().optional(), model: z.enum(MODELS).optional() });

function Heading({ title, children }: { title: string; children: ReactNode }): ReactNode {
  return (
    <div className="col-span-full mt-3 -mb-1 flex flex-wrap items-center gap-x-4 gap-y-1">
      <p className="text-base font-semibold">{title}</p>
      {children}
    </div>
  );
}

/** A run stays as it was trained, so the page says when the filter above is not its own. */
function OtherFilter({ run }: { run: Run }): ReactNode {
  const own = { ...NO_FILTER, ...run.filter };
  const same = JSON.stringify(Object.entries(own).sort()) === JSON.stringify(Object.entries(useFilter().filter).sort());
  return (
    !same && (
      <div className="col-span-full">
        <Notice caution>
          This run was trained with a different filter from the current one.{" "}
          <button className="link" onClick={() => changeFilter({ ...CLEARED, ...own })}>
            Restore its filter
          </button>
        </Notice>
      </div>
    )
  );
}

function RunCards({ run }: { run: Run }): ReactNode {
  const [view, set] = useControls("classifier", VIEW, {});
  const { results } = run.outcome;
  const result = results.find(({ name }) => name === view.model) ?? bestOf(run);
  const model = { run, result };
  return (
    <>
      <ScoresCard run={run} />
      <CurveCards run={run} />
      <LeakageCard run={run} />
      <Heading title="Model details">
        <Select
          label="Model"
          value={result.name}
          options={results.map(({ name }) => [name, MODEL_NAMES[name]])}
          onChange={(name) => set({ model: name })}
        />
      </Heading>
      <Fragment key={result.name}>
        <ClassesCard {...model} />
        <ConfusionCard {...model} />
        <TellingCard {...model} />
        <MistakesCard {...model} />
      </Fragment>
      <UseModelCard {...model} />
    </>
  );
}

/** The cards get the run's own filter, so that their downloads name it. */
function RunView({ run }: { run: Run }): ReactNode {
  const own = useMemo(() => ({ ...CLEARED, ...run.filter }), [run]);
  return (
    <>
      <OtherFilter run={run} />
      <LocalFilterContext value={own}>
        <RunCards run={run} />
      </LocalFilterContext>
    </>
  );
}

function Runs(): ReactNode {
  const { entry } = useDataset();
  const { filter } = useFilter();
  const refresh = useRefreshDatasets();
  const [view, set] = useControls("classifier", VIEW, {});
  const id = (entry.runs.find((one) => one.id === view.run) ?? entry.runs[0])?.id;
  const { data: run, error } = useQuery({
    queryKey: ["run", entry.id, id, entry.additions?.length],
    queryFn: () => readRun(entry, id!),
    enabled: id !== undefined,
    gcTime: 30_000,
  });
  if (id === undefined)
    return (
      <p className="col-span-full px-1 text-muted">
        Train on the selected tweets to see how well a tweet’s text predicts its class, which words give it away, and
        where a model goes wrong. A trained model can label the other tweets. Runs are saved with the dataset.
      </p>
    );
  const options = entry.runs.map(
    (one) =>
      [one.id, `${one.title} · ${formatValue("instant", new Date(one.created).toISOString(), filter.tz)}`] as const,
  );
  return (
    <>
      <Heading title="Results">
        <div className="flex min-w-0 items-center gap-1">
          <Select label="Run" value={id} options={options} onChange={(chosen) => set({ run: chosen })} />
          <button
            className="icon-button"
            aria-label="Delete this run"
            title="Delete this run"
            onClick={() => deleteRun(entry, id).finally(refresh)}
          >
            <Trash2 size={15} />
          </button>
        </div>
      </Heading>
      {error ? (
        <Notice>{error.message}</Notice>
      ) : run ? (
        <RunView key={id} run={run} />
      ) : (
        <div aria-busy className="panel col-span-full h-72" />
      )}
    </>
  );
}

export function Classifier(): ReactNode {
  const [{ target, top }] = useTrainingParams();
  return (
    <>
      <TrainingForm />
      <Runs />
      {target === "hashtag" && <HashtagTopicsCard top={top} />}
    </>
  );
}
