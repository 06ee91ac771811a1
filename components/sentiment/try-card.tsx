"use client";

import { keepPreviousData, useQuery } from "@tanstack/react-query";
import { type ReactNode, useEffect, useRef, useState } from "react";
import { type ModelRequest, modelFilesOf } from "@/lib/browser/labelling/model-files";
import { type ModelThread, startModel } from "@/lib/browser/labelling/model-thread";
import { decide } from "@/lib/labelling/labeller";
import { Swatch } from "../charts/legend";
import { useLabelling } from "../labelling/labelling-context";
import { Notice } from "../ui/notice";
import { formatShare, labelOf, taskName } from "../view/format";
import { labelColour } from "../view/labels";
import { SentenceBox } from "../ui/sentence-box";

interface Verdict {
  task: string;
  labels: string[];
  shown: { label: string; probability: number; given: boolean }[];
}

async function verdictsOf(model: ModelThread, text: string): Promise<{ model: string; verdicts: Verdict[] }> {
  const probabilities = await model.score([text.normalize("NFC")]);
  let start = 0;
  const verdicts = model.tasks.map((task) => {
    const places = new Int32Array(task.labels.length);
    const given = places.subarray(0, decide(task, probabilities, start, places));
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

/** Gives a function that loads the model when it is first called, and lets go of it with the component. */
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
  const typed = text.trim() !== "";
  const { data, error, isFetching } = useQuery({
    queryKey: ["try", latest.choice, text],
    queryFn: async () => verdictsOf(await model(), text),
    enabled: typed,
    placeholderData: keepPreviousData,
    gcTime: 0,
  });

  return (
    <section aria-label="Try a sentence" aria-busy={isFetching} className="panel col-span-full p-4 sm:p-5">
      <h2 className="text-[15px] font-semibold">Try a sentence</h2>
      <SentenceBox hint="Type anything, and see what the models make of it" value={text} onChange={setText} />
      {typed && error && (
        <div className="mt-3">
          <Notice>{error.message}</Notice>
        </div>
      )}
      {typed && data && (
        <>
          <dl className="mt-4 grid grid-cols-[repeat(auto-fill,minmax(min(15rem,100%),1fr))] gap-x-8 gap-y-4 text-[13px]">
            {data.verdicts.map((verdict) => (
              <div key={verdict.task}>
                <dt className="mb-1 text-xs text-muted">{taskName(verdict.task)}</dt>
                {verdict.shown.map(({ label, probability, given }) => (
                  <dd key={label} className={`flex items-center gap-1.5 ${given ? "font-semibold" : "text-muted"}`}>
                    <Swatch colour={given ? labelColour(verdict, label) : "var(--line)"} />
                    <bdi className="mr-auto wrap-anywhere">{labelOf("tone", label)}</bdi>
                    {given && <span className="sr-only">(given)</span>}
                    <span className="tabular-nums">{formatShare(probability)}</span>
                  </dd>
                ))}
              </div>
            ))}
          </dl>
          <p className="mt-3 text-xs text-muted">
            Model: <bdi>{data.model}</bdi>. The labels in bold are given. Each has a threshold of its own, so a rare
            label can be given below 50%.
          </p>
        </>
      )}
    </section>
  );
}
