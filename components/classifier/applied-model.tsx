"use client";

import { FileUp } from "lucide-react";
import { type ReactNode, useRef } from "react";
import { PREDICTED, TRAINED_FILE } from "@/lib/labelling/model-choice";
import { LabelActions } from "../labelling/label-actions";
import { useLabelling } from "../labelling/labelling-context";
import { ToneCard } from "../sentiment/tone-card";
import { useDataset } from "../view/dataset-context";

/** Returns a function that labels the whole dataset with a saved model. Progress appears at the top of the page. */
export function useApplyModel(): (file: File) => void {
  const { start } = useLabelling();
  return (file) => {
    start({ choice: { kind: "trained", name: file.name }, folder: [{ file, path: TRAINED_FILE }] });
    scrollTo({ top: 0 });
  };
}

export function ApplySavedButton(): ReactNode {
  const input = useRef<HTMLInputElement>(null);
  const apply = useApplyModel();
  return (
    <>
      <button className="button" onClick={() => input.current?.click()}>
        <FileUp size={14} aria-hidden /> Apply a saved model
      </button>
      <input
        ref={input}
        type="file"
        accept=".json"
        hidden
        onChange={({ target }) => {
          if (target.files?.[0]) apply(target.files[0]);
          target.value = "";
        }}
      />
    </>
  );
}

export function PredictionsCard(): ReactNode {
  const labelling = useDataset().facts.labellings.find(({ task }) => task === PREDICTED);
  return (
    labelling && (
      <ToneCard
        key={labelling.version}
        wide
        labelling={labelling}
        title="Predicted classes"
        footer={<LabelActions labelling={labelling} fills />}
      />
    )
  );
}
