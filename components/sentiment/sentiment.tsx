"use client";

import { Cpu } from "lucide-react";
import { type ReactNode, useState } from "react";
import { z } from "zod";
import { taskParam } from "@/lib/analyses/tone/labelled";
import { LabelActions } from "../labelling/label-actions";
import { ModelDialog } from "../labelling/model-dialog";
import { useDataset } from "../view/dataset-context";
import { useControls } from "../view/url-state";
import { ExamplesCard } from "./examples-card";
import { LeaningCard } from "./leaning-card";
import { WhereTaskFits } from "./task-fit";
import { TaskTiles } from "./task-tiles";
import { ToneCard } from "./tone-card";
import { ToneCategoryCard } from "./tone-category-card";
import { ToneTimeCard } from "./tone-time-card";

const VIEW = z.object({ task: taskParam });

export function ChangeModelButton(): ReactNode {
  const [choosing, setChoosing] = useState(false);
  return (
    <>
      <button className="button" onClick={() => setChoosing(true)}>
        <Cpu size={14} aria-hidden /> Change model
      </button>
      {choosing && <ModelDialog first={{ kind: "encoder" }} onClose={() => setChoosing(false)} />}
    </>
  );
}

export function Sentiment(): ReactNode {
  const {
    entry,
    facts: { labellings },
  } = useDataset();
  const [view, set] = useControls("tone", VIEW, {});
  const labelling = labellings.find(({ task }) => task === view.task) ?? labellings[0]!;
  const { task } = labelling;
  const isCategory = entry.categoryFrom === task;
  return (
    <>
      <TaskTiles labellings={labellings} task={task} onChoose={(chosen) => set({ task: chosen })} />
      {/* Cards keep their previous result while loading. The key stops them from showing another task's. */}
      <WhereTaskFits key={`${task} ${labelling.version}`} labelling={labelling}>
        <ToneCard labelling={labelling} wide={task !== "leaning"} footer={<LabelActions labelling={labelling} />} />
        {task === "leaning" && <LeaningCard labelling={labelling} />}
        <ToneTimeCard labelling={labelling} wide />
        {!isCategory && <ToneCategoryCard labelling={labelling} />}
        <ExamplesCard labelling={labelling} />
      </WhereTaskFits>
    </>
  );
}
