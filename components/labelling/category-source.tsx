"use client";

import { Sparkles } from "lucide-react";
import { type ReactNode, useEffect } from "react";
import { FILES_THEN, readCategorySource } from "@/lib/dataset/label-categories";
import { PREDICTED } from "@/lib/labelling/model-choice";
import { isStandardTask } from "@/lib/tweet/tasks";
import { Chip } from "../ui/chip";
import { Select } from "../ui/controls";
import { useDataset } from "../view/dataset-context";
import { taskName } from "../view/format";
import { changeUrl } from "../view/url-state";
import { useLabelling } from "./labelling-context";

/** Takes the categories from a model's task. URL parameters that name the old categories are removed. */
export function takeCategoriesFrom(task: string | undefined): void {
  const params = new URLSearchParams(location.search);
  const stale = [...params.keys()].filter(
    (name) =>
      /^category$|\.breakdown$/.test(name) ||
      name === "category-lines.series" ||
      (name.endsWith(".series") && params.get(name.replace(/series$/, "by")) === "category"),
  );
  changeUrl({ ...Object.fromEntries(stale.map((name) => [name, undefined])), "category-from": task });
}

/**
 * Shows on every page that the categories are predicted. Starts labelling if the URL names a task with no labels yet.
 */
export function CategorySourceChip(): ReactNode {
  const { entry, facts } = useDataset();
  const { startOnce } = useLabelling();
  const { task: wanted, fills } = readCategorySource(entry.categoryFrom ?? "");
  const lacking = wanted !== "" && !facts.labellings.some(({ task }) => task === wanted);
  useEffect(() => {
    if (lacking && isStandardTask(wanted)) startOnce();
  });
  return (
    wanted !== "" && (
      <Chip
        kind={
          lacking
            ? "Waiting for categories from"
            : fills
              ? "Missing categories predicted by a model"
              : "Categories predicted by a model"
        }
        label={taskName(wanted)}
        onRemove={() => takeCategoriesFrom(undefined)}
      />
    )
  );
}

export function CategorySourceSelect(): ReactNode {
  const { entry, facts } = useDataset();
  if (facts.labellings.length === 0) return null;
  const options = facts.labellings.flatMap(({ task }): [string, string][] =>
    task === PREDICTED
      ? [
          [FILES_THEN + task, "The files, with gaps filled by your classifier"],
          [task, "Your classifier"],
        ]
      : [[task, `Model: ${taskName(task)}`]],
  );
  return (
    <Select<string | undefined>
      label="Categories from"
      value={entry.categoryFrom}
      options={[[undefined, "The files"], ...options]}
      onChange={takeCategoriesFrom}
    />
  );
}

/** For a dataset with no categories of its own. */
export function ModelCategoriesButtons(): ReactNode {
  return Object.entries({ topic: "Use a model’s topics", crisis: "Use crisis categories" }).map(([task, text]) => (
    <button key={task} className="button" onClick={() => takeCategoriesFrom(task)}>
      <Sparkles size={14} aria-hidden /> {text}
    </button>
  ));
}
