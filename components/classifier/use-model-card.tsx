import { useMutation } from "@tanstack/react-query";
import { Download, Save, WandSparkles } from "lucide-react";
import { type ReactNode, useDeferredValue, useMemo, useState } from "react";
import { MODEL_NAMES } from "@/lib/ml/classifier/model-names";
import { type Trained, predictorOf, writeTrained } from "@/lib/ml/classifier/trained";
import { topIndices } from "@/lib/ml/sparse";
import { FigureBar, FigureTable, figure } from "../charts/figure-table";
import { Notice } from "../ui/notice";
import { useDataset } from "../view/dataset-context";
import { download, downloadCsv } from "../view/download";
import { formatShare, plural } from "../view/format";
import { useApplyModel } from "./applied-model";
import { type ModelProps, className, modelColour } from "./run-view";
import { SentenceBox } from "../ui/controls";
import { backendOf } from "@/lib/browser/backend/backend-of";

const PAGE = 5000;

function TryModel({ run, result }: ModelProps): ReactNode {
  const [text, setText] = useState("");
  const typed = useDeferredValue(text.trim().normalize("NFC"));
  const wanted = typed !== "";
  const predictor = useMemo(
    () => (wanted ? predictorOf({ ...run.outcome, model: result.model }) : null),
    [wanted, run, result],
  );
  const probabilities = useMemo(() => predictor?.([typed]), [predictor, typed]);
  return (
    <div>
      <SentenceBox hint="Try a sentence" value={text} onChange={setText} />
      {probabilities && (
        <FigureTable
          label="Prediction"
          headings={["Class", "Probability"]}
          rows={topIndices(probabilities, 3).map((k) => [
            className(run, k),
            figure(probabilities[k]!, (value) => (
              <FigureBar value={value} colour={modelColour(result.name)}>
                <span className="w-12">{formatShare(value)}</span>
              </FigureBar>
            )),
          ])}
        />
      )}
    </div>
  );
}

export function UseModelCard({ run, result }: ModelProps): ReactNode {
  const { entry } = useDataset();
  const apply = useApplyModel();
  const { classes, hidden, terms, idf, train, test, results } = run.outcome;
  const trained: Trained = {
    name: MODEL_NAMES[result.name],
    trainedOn: `${plural(train, "tweet")} of “${entry.name}”${run.categoryFrom ? ", whose classes were predicted by another model" : ""}${run.params.allowLeaks ? ", with leaks allowed" : ""}`,
    test: { f1: result.f1, tweets: test.keys.length },
    ...{ classes, hidden, terms, idf, model: result.model },
  };
  const fileOf = (): File => new File([writeTrained(trained)], trained.name, { type: "application/json" });

  const predictions = useMutation({
    async mutationFn(): Promise<void> {
      const rows: object[] = [];
      // A tweet that a later version has replaced is no longer in the dataset.
      const present = [...test.keys.keys()].filter((row) => test.keys[row]! >= 0);
      while (rows.length < present.length) {
        const keys = present.slice(rows.length, rows.length + PAGE).map((row) => test.keys[row]!);
        for (const { id, text } of await backendOf(entry).tweetsAt(keys)) {
          const row = present[rows.length]!;
          const guesses = results.flatMap(({ name, predicted, confidence }) => [
            [name, classes[predicted[row]!]],
            [`${name}_probability`, Number(confidence[row]!.toFixed(6))],
          ]);
          rows.push({ id, text, actual: classes[test.classes[row]!], ...Object.fromEntries(guesses) });
        }
      }
      downloadCsv(`${entry.name} test predictions`, Object.keys(rows[0]!), rows);
    },
  });

  return (
    <section aria-label="Use this model" className="panel col-span-full min-w-0 p-4 sm:p-5">
      <h2 className="text-[15px] font-semibold">Use this model</h2>
      <p className="mt-0.5 text-muted">Try it, have it predict every tweet’s class, or save it for another dataset.</p>
      <TryModel run={run} result={result} />
      <div className="mt-3 flex flex-wrap gap-2">
        <button className="button" onClick={() => apply(fileOf())}>
          <WandSparkles size={14} aria-hidden /> Apply to the dataset
        </button>
        <button className="button" onClick={() => download(`${entry.name} ${trained.name} model`, "json", fileOf())}>
          <Save size={14} aria-hidden /> Save the model
        </button>
        <button className="button" disabled={predictions.isPending} onClick={() => predictions.mutate()}>
          <Download size={14} aria-hidden /> {predictions.isPending ? "Preparing…" : "Test predictions"}
        </button>
      </div>
      {predictions.error && <Notice>{predictions.error.message}</Notice>}
      <p className="mt-3 text-xs text-muted">A saved model contains words, hashtags and handles from these tweets.</p>
    </section>
  );
}
