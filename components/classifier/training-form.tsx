import { Play } from "lucide-react";
import type { ReactNode } from "react";
import { z } from "zod";
import { classify, classifyRows } from "@/lib/analyses/classifier/classify";
import { backendOf } from "@/lib/browser/backend/backend-of";
import { type Run, saveRun } from "@/lib/browser/storage/runs";
import { MODELS, MODEL_NAMES } from "@/lib/ml/classifier/model-names";
import { useRefreshDatasets } from "../datasets/use-datasets";
import { Advanced } from "../ui/advanced";
import { Checkbox, NumberField, Select } from "../ui/controls";
import { FieldSelect } from "../ui/field-select";
import { JobStatus } from "../ui/job-status";
import { ValuePicker } from "../ui/value-picker";
import { useDataset } from "../view/dataset-context";
import { isFeatured, useField, useFields } from "../view/fields";
import { formatCount, formatShare, plural } from "../view/format";
import { changeUrl, useControls, useFilter } from "../view/url-state";
import { useJob } from "../view/use-job";

type Params = Run["params"];

const USUAL = classify.params.parse({});
const ADVANCED = ["testShare", "features", "seed", "model"] as const;
const EXTRAS = z.object({ compareLeaks: z.boolean().default(false) });
/** Comparing takes as long again, so on more tweets than this it has to be asked for. */
const COMPARED_UNASKED = 100_000;

export function useTrainingParams(): ReturnType<typeof useControls<typeof classify.params>> {
  const fields = useFields(["category"]);
  const usual = fields.find(({ name }) => name === "category") ?? fields.find(isFeatured);
  return useControls(classify.name, classify.params, { target: usual?.name ?? "hashtag" });
}

function Presets({ set }: { set(change: Partial<Params>): void }): ReactNode {
  const { categories } = useDataset().facts;
  const usual = {
    seed: undefined,
    top: undefined,
    features: undefined,
    testShare: undefined,
    model: undefined,
    classes: [],
  };
  const presets: [string, Partial<Params>][] = [
    ["All categories", { target: "category" }],
    ["Two categories, 4,000 features", { target: "category", classes: categories.slice(0, 2), features: 4000 }],
    ["Top 20 hashtags, 70/30", { target: "hashtag", testShare: 0.3, model: ["logistic"] }],
  ];
  return (
    <div
      role="group"
      aria-label="Presets"
      className="flex flex-wrap items-center gap-x-3 gap-y-1 text-[13px] text-muted"
    >
      Presets:
      {presets.slice(categories.length < 2 ? 2 : 0).map(([name, preset]) => (
        <button key={name} type="button" className="link min-h-6" onClick={() => set({ ...usual, ...preset })}>
          {name}
        </button>
      ))}
    </div>
  );
}

function describeClasses(count: number, target: string): string {
  if (target === "category") return plural(count, "category", "categories");
  return target === "hashtag" ? plural(count, "hashtag") : `${plural(count, "value")} of ${target}`;
}

export function TrainingForm(): ReactNode {
  const { entry, facts } = useDataset();
  const { filter } = useFilter();
  const job = useJob(classify.name, "Training");
  const refresh = useRefreshDatasets();
  const [params, set] = useTrainingParams();
  const [{ compareLeaks }, setExtras] = useControls(classify.name, EXTRAS, {
    compareLeaks: facts.tweets <= COMPARED_UNASKED,
  });
  const { target, classes, model } = params;
  const fields = useFields(["category"]);
  const field = useField(target);

  const train = (): void =>
    job.start(async (report, signal) => {
      const { compute } = backendOf(entry);
      const outcome = await compute(classify, filter, params, { report, signal });
      const withLeaks = (stage: string, done: number): void => report(`Again, with leaks. ${stage}`, done);
      const leaky =
        compareLeaks && !params.allowLeaks
          ? classifyRows(
              await compute(classify, filter, { ...params, allowLeaks: true }, { report: withLeaks, signal }),
            )
          : undefined;
      const learnt = describeClasses(outcome.classes.length, target);
      const title = `${learnt}, F1 ${Math.max(...outcome.results.map(({ f1 }) => f1)).toFixed(2)}`;
      const task = field?.origin === "model" ? field.labelling.task : target === "category" ? facts.categoryFrom : null;
      await saveRun(entry, title, { params, filter, categoryFrom: task ?? undefined, outcome, leaky });
      await refresh();
      // With no run named, the page shows the latest.
      if (new URLSearchParams(location.search).get("dataset") === entry.id)
        changeUrl({ "classifier.run": undefined }, true);
    });

  return (
    <form
      aria-label="Training"
      aria-busy={job.progress !== undefined}
      className="panel col-span-full grid grid-cols-1 gap-3 px-4 py-3 sm:px-5"
      onSubmit={(event) => {
        event.preventDefault();
        train();
      }}
    >
      <div className="flex flex-wrap items-center gap-x-4 gap-y-2">
        <FieldSelect
          label="Learn"
          value={target}
          fields={fields.filter(({ name }) => name !== "category")}
          others={[
            ...(target === "category" || facts.fields.includes("category")
              ? [["category", "Categories"] as [string, string]]
              : []),
            ["hashtag", "Topics from hashtags"],
          ]}
          onChange={(chosen) => set({ target: chosen, classes: [] })}
        />
        <ValuePicker
          key={target}
          field={target}
          label={classes.length > 0 ? "Classes" : target === "hashtag" ? "Classes: most used" : "Classes: all"}
          chosen={classes}
          onChange={(chosen) => set({ classes: chosen })}
        />
        {target === "hashtag" && classes.length === 0 && (
          <Select
            label="Hashtags"
            value={params.top}
            options={[2, 3, 5, 10, 20, 30, 50].map((top) => [top, String(top)])}
            onChange={(top) => set({ top })}
          />
        )}
        <button className="button button-primary px-4" disabled={job.progress !== undefined}>
          <Play size={14} aria-hidden /> Train
        </button>
        <Advanced changed={ADVANCED.some((key) => String(params[key]) !== String(USUAL[key]))}>
          <Select
            label="Test on"
            value={params.testShare}
            options={[0.1, 0.2, 0.3, 0.4, 0.5].map((share) => [share, formatShare(share)])}
            onChange={(testShare) => set({ testShare })}
          />
          <Select
            label="Features"
            value={params.features}
            options={[500, 1000, 4000, 10_000, 50_000, 100_000, 250_000].map((count) => [count, formatCount(count)])}
            onChange={(features) => set({ features })}
          />
          <NumberField label="Seed" value={params.seed} min={0} max={2 ** 32 - 1} onChange={(seed) => set({ seed })} />
          {MODELS.map((name) => (
            <Checkbox
              key={name}
              label={MODEL_NAMES[name]}
              checked={model.includes(name)}
              disabled={model.length === 1 && model[0] === name}
              onChange={(checked) =>
                set({ model: MODELS.filter((one) => (one === name ? checked : model.includes(one))) })
              }
            />
          ))}
          <Checkbox
            label="Also score with leaks"
            checked={compareLeaks}
            onChange={(checked) => setExtras({ compareLeaks: checked })}
          />
          <p className="basis-full text-xs text-muted">
            The seed chooses the tweets that are held out for the test. Features are the words and phrases that a model
            can use, the most common first. Scoring with leaks shows how much a careless test would inflate the scores.
          </p>
          <Presets set={set} />
        </Advanced>
      </div>
      <JobStatus job={job} />
    </form>
  );
}
