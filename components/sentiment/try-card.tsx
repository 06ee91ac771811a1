"use client";

import { keepPreviousData, useQuery } from "@tanstack/react-query";
import { type ReactNode, useEffect, useRef, useState } from "react";
import { type ModelRequest, modelFilesOf } from "@/lib/browser/labelling/model-files";
import { type ModelThread, startModel } from "@/lib/browser/labelling/model-thread";
import { chooseLabels } from "@/lib/labelling/labeller";
import { Swatch } from "../charts/legend";
import { useLabelling } from "../labelling/labelling-context";
import { SHORT_CAUTIONS } from "../labelling/model-text";
import { Notice } from "../ui/notice";
import { formatShare, labelOf, taskName } from "../view/format";
import { labelColour } from "../view/labels";
import { SentenceBox } from "../ui/controls";

interface Prediction {
  task: string;
  labels: string[];
  shown: { label: string; probability: number; given: boolean }[];
}

async function predict(model: ModelThread, text: string): Promise<{ model: string; verdicts: Prediction[] }> {
  const probabilities = await model.score([text.normalize("NFC")]);
  let start = 0;
  const verdicts = model.tasks.map((task) => {
    const indices = new Int32Array(task.labels.length);
    const given = indices.subarray(0, chooseLabels(task, probabilities, start, indices));
    const all = task.labels.map((label, at) => ({
      label,
      probability: probabilities[start + at]!,
      given: given.includes(at),
    }));
    start += all.length;
    all.sort((a, b) => Number(b.given) - Number(a.given) || b.probability - a.probability);
    return { task: task.name, labels: [...task.labels], shown: all.slice(0, Math.max(given.length, 3)) };
  });
  return { model: model.name, verdicts };
}

/** Returns a function that loads the model on its first call. The model is released when the component unmounts. */
function useModel(request: ModelRequest): () => Promise<ModelThread> {
  const started = useRef<Promise<ModelThread>>(null);
  useEffect(
    () => () => {
      started.current?.then((model) => model.close()).catch(() => {});
      started.current = null;
    },
    [request],
  );
  return () =>
    (started.current ??= modelFilesOf(request)
      .then((files) => startModel(request.choice, files))
      .catch((error: unknown) => {
        started.current = null;
        throw error;
      }));
}

export function TryCard(): ReactNode {
  const [text, setText] = useState("");
  const { latest } = useLabelling();
  const model = useModel(latest);
  const isBundled = latest.choice.kind === "built-in" || latest.choice.kind === "encoder";
  const typed = text.trim() !== "";
  const { data, error, isFetching } = useQuery({
    queryKey: ["try", latest.choice, text],
    queryFn: async () => predict(await model(), text),
    enabled: typed,
    placeholderData: keepPreviousData,
    gcTime: 0,
  });

  return (
    <section aria-label="Try a sentence" aria-busy={isFetching} className="panel col-span-full p-4 sm:p-5">
      <h2 className="text-[15px] font-semibold">Try a sentence</h2>
      <SentenceBox hint="Type a sentence to see how the models label it" value={text} onChange={setText} />
      {typed && error && (
        <div className="mt-3">
          <Notice>{error.message}</Notice>
        </div>
      )}
      {typed && data && (
        <>
          <dl className="mt-4 grid grid-cols-[repeat(auto-fill,minmax(min(15rem,100%),1fr))] gap-x-8 gap-y-4 text-[13px]">
            {data.verdicts.map((prediction) => (
              <div key={prediction.task}>
                <dt className="mb-1 text-xs text-muted">
                  {taskName(prediction.task)}{" "}
                  {isBundled && <span className="text-caution">{SHORT_CAUTIONS.get(prediction.task)}</span>}
                </dt>
                {prediction.shown.map(({ label, probability, given }) => (
                  <dd key={label} className={`flex items-center gap-1.5 ${given ? "font-semibold" : "text-muted"}`}>
                    <Swatch colour={given ? labelColour(prediction, label) : "var(--line)"} />
                    <bdi className="mr-auto wrap-anywhere">{labelOf("tone", label)}</bdi>
                    {given && <span className="sr-only">(assigned)</span>}
                    <span className="tabular-nums">{formatShare(probability)}</span>
                  </dd>
                ))}
              </div>
            ))}
          </dl>
          <p className="mt-3 text-xs text-muted">
            Model: <bdi>{data.model}</bdi>. Bold labels are assigned. Each label has its own threshold, so a rare label
            can be assigned below 50%.
          </p>
        </>
      )}
    </section>
  );
}
