// Starts the inference of languages and countries, and stands in for the cards that wait for it.
import { useIsFetching } from "@tanstack/react-query";
import { type ReactNode, useEffect, useId } from "react";
import { inferencesIn } from "@/lib/analyses/field-params";
import type { ModelRequest } from "@/lib/browser/labelling/model-files";
import { hasInferred } from "@/lib/dataset/inferences";
import { tasksInFilter } from "@/lib/query/filter/filter";
import type { InferredName } from "@/lib/tweet/inferred";
import { ProgressBar } from "../ui/progress-bar";
import { type OpenDataset, useDataset } from "../view/dataset-context";
import { useFilter, useUrlParams } from "../view/url-state";
import { useLabelling, useLabellingState } from "./labelling-context";
import { MAX_AUTO_LABEL_TWEETS } from "./with-labels";

export const INFERENCES: Record<InferredName, { action: string; running: string }> = {
  detected_language: { action: "Infer the missing languages", running: "Inferring languages" },
  profile_country: { action: "Infer countries from profiles", running: "Inferring countries from profiles" },
};

const requestFor = (name: InferredName): ModelRequest => ({ choice: { kind: "inferred", name } });

/** A server is shared, so opening a page must not start a long job on it. */
const mayStartUnasked = ({ entry }: OpenDataset): boolean => !entry.place || entry.tweets <= MAX_AUTO_LABEL_TWEETS;

interface InferenceState {
  done: boolean;
  /** It is running, or its values are being loaded. */
  running: boolean;
  /** It is running, or would start without the user where it is needed. */
  coming: boolean;
  /** The share that is done, if that is known. */
  progress: number | null;
}

export function useInference(name: InferredName): InferenceState {
  const dataset = useDataset();
  const state = useLabellingState();
  const { hasTried } = useLabelling();
  const request = requestFor(name);
  const done = hasInferred(dataset.facts, name);
  const choice = state.step === "running" ? state.request.choice : undefined;
  const own = state.step === "running" && choice?.kind === "inferred" && choice.name === name ? state.progress : null;
  const running = !done && (own !== null || (dataset.updating && hasTried(request)));
  return {
    done,
    running,
    coming: running || (!done && mayStartUnasked(dataset) && !hasTried(request)),
    progress: own?.stage === "scoring" ? own.tweets / own.of : null,
  };
}

/** Infers the first of these fields that is missing, once the page's charts have been drawn. */
function useAutomaticInference(names: readonly InferredName[]): void {
  const dataset = useDataset();
  const { startOnce } = useLabelling();
  const idle = useIsFetching({ queryKey: ["analysis"] }) === 0;
  useEffect(() => {
    if (!idle || dataset.updating || !mayStartUnasked(dataset)) return;
    for (const name of names) if (!hasInferred(dataset.facts, name)) startOnce(requestFor(name));
  });
}

/** Infers what every page needs: the fields that the URL filters by, and languages if the counts of words need them. */
export function AutomaticInference(): null {
  const { needsLanguages } = useDataset().facts;
  const named = [...tasksInFilter(useFilter().filter), useUrlParams().get("category-from") ?? undefined];
  useAutomaticInference(inferencesIn([...named, needsLanguages ? "detected_language" : undefined]));
  return null;
}

export function InferButton({ name }: { name: InferredName }): ReactNode {
  const { start } = useLabelling();
  const { step } = useLabellingState();
  const { updating } = useDataset();
  return (
    <button className="button" disabled={step === "running" || updating} onClick={() => start(requestFor(name))}>
      {INFERENCES[name].action}
    </button>
  );
}

/** For a list of fields: a button for each one that can still be inferred. */
export function MissingInferences(): ReactNode {
  const { facts } = useDataset();
  const possible = inferencesIn([
    facts.withLanguage < facts.tweets ? "detected_language" : undefined,
    facts.fields.includes("location") ? "profile_country" : undefined,
  ]);
  const missing = possible.filter((name) => !hasInferred(facts, name));
  return (
    <div className="flex flex-wrap gap-2 px-2 pt-3 pb-2 empty:hidden">
      {missing.map((name) => (
        <InferButton key={name} name={name} />
      ))}
    </div>
  );
}

interface InferenceCardProps {
  name: InferredName;
  title: string;
  /** Starts the inference without being asked. */
  automatic: boolean;
  wide?: boolean;
  controls?: ReactNode;
  /** Why the card needs the field. */
  children: ReactNode;
}

/** Stands in for a card whose field has not been inferred yet. */
export function InferenceCard({ name, title, automatic, wide, controls, children }: InferenceCardProps): ReactNode {
  const heading = useId();
  const { running, coming, progress } = useInference(name);
  const busy = automatic ? coming : running;
  useAutomaticInference(automatic ? [name] : []);
  return (
    <section
      aria-labelledby={heading}
      aria-busy={busy}
      className={`panel flex min-w-0 flex-col p-4 sm:p-5 ${wide ? "col-span-full" : ""}`}
    >
      <h2 id={heading} className="text-[15px] font-semibold">
        {title}
      </h2>
      <p className="mt-0.5 text-muted">{children}</p>
      {controls && <div className="mt-3">{controls}</div>}
      <div className="grid flex-1 place-content-center gap-2 py-10 text-center text-muted">
        {busy ? (
          <>
            {INFERENCES[name].running}…
            <ProgressBar label={INFERENCES[name].running} done={progress} />
          </>
        ) : (
          <InferButton name={name} />
        )}
      </div>
    </section>
  );
}
