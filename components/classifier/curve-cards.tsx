import type { ReactNode } from "react";
import { z } from "zod";
import type { Run } from "@/lib/browser/storage/runs";
import { MODEL_NAMES } from "@/lib/ml/classifier/model-names";
import { ResultCard } from "../card/result-card";
import { type Curve, CurveChart } from "../charts/curve-chart";
import { Select } from "../ui/controls";
import { NO_COLOUR } from "../view/colours";
import { useControls } from "../view/url-state";
import { describeAreas } from "./run-findings";
import { className, explaining, modelColour, score } from "./run-view";

const VIEW = z.object({ class: z.string().optional() });

const KINDS = [
  {
    title: "ROC curve",
    points: "roc",
    area: "auc",
    measure: "AUC",
    x: "False positive rate",
    y: "True positive rate",
    meaning:
      "A line shows how many of the class’s tweets a model finds (up) as it lets in more of the others (right). AUC is the area under it: 1 is perfect, and 0.5 is guessing.",
  },
  {
    title: "Precision and recall",
    points: "precisionRecall",
    area: "averagePrecision",
    measure: "average precision",
    x: "Recall",
    y: "Precision",
    meaning:
      "A line shows how many of a model’s picks are right (up) as it finds more of the class’s tweets (right). Average precision is the area under it: 1 is perfect.",
  },
] as const;

const METHOD = explaining(
  "One class against all the others, as the threshold on its probability falls from 1 to 0. Tweets with equal " +
    "probabilities cross it together. The lines are thinned for drawing; the areas are computed from every point.",
);

const columnName = (axis: string): string => axis.toLowerCase().replaceAll(" ", "_");

export function CurveCards({ run }: { run: Run }): ReactNode {
  const { classes, results, test } = run.outcome;
  const [view, set] = useControls("curves", VIEW, {});
  const k = Math.max(classes.indexOf(view.class ?? ""), 0);
  const { support } = results[0]!.byClass[k]!;
  const share = support / test.keys.length;
  const drawn = results.flatMap(({ name, curves }) => (curves[k] ? [{ name, ...curves[k] }] : []));
  const options = classes.map((name, place) => [name, className(run, place)] as const);

  return KINDS.map(({ title, points, area, measure, x, y, meaning }) => {
    const chance: Curve["points"] =
      points === "roc"
        ? [
            [0, 0],
            [1, 1],
          ]
        : [
            [0, share],
            [1, share],
          ];
    const curves = drawn.map((one) => ({
      label: `${MODEL_NAMES[one.name]} (${score(one[area])})`,
      colour: modelColour(one.name),
      points: one[points],
    }));
    const xName = columnName(x);
    const yName = columnName(y);
    return (
      <ResultCard
        key={title}
        analysis={METHOD}
        title={title}
        finding={describeAreas(
          drawn.map((one) => ({ name: one.name, area: one[area] })),
          `an ${measure}`,
          className(run, k),
          support,
        )}
        notes={[meaning]}
        rows={drawn.flatMap((one) =>
          one[points].map((point) => ({ model: one.name, [xName]: point[0], [yName]: point[1] })),
        )}
        columns={{ model: "text", [xName]: "ratio", [yName]: "ratio" }}
        controls={
          <Select label="Class" value={classes[k]!} options={options} onChange={(chosen) => set({ class: chosen })} />
        }
      >
        <CurveChart
          x={x}
          y={y}
          curves={[...curves, { label: "Chance", colour: NO_COLOUR, points: chance, dashed: true }]}
        />
      </ResultCard>
    );
  });
}
