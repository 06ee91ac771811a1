"use client";

import { Sparkles } from "lucide-react";
import { type ReactNode, useEffect } from "react";
import { readParameters } from "@/lib/analyses/parameters";
import { canBeCategories } from "@/lib/dataset/fields";
import { SAVED_SEARCH } from "@/lib/dataset/saved-searches";
import { FILES_THEN, readCategorySource } from "@/lib/dataset/label-categories";
import { PREDICTED } from "@/lib/labelling/model-choice";
import { parseCondition } from "@/lib/query/filter/conditions";
import { filterSchema } from "@/lib/query/filter/filter";
import { fieldsIn } from "@/lib/query/filter/tree";
import { isStandardTask } from "@/lib/tweet/tasks";
import { Chip } from "../ui/chip";
import { FieldSelect } from "../ui/field-select";
import { useDataset } from "../view/dataset-context";
import { fieldLabel, isFeatured, useField, useFields } from "../view/fields";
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
  const { where } = readParameters(filterSchema, (name) => params.getAll(name)).values;
  changeUrl({
    ...Object.fromEntries(stale.map((name) => [name, undefined])),
    where: where.filter((text) => !fieldsIn(parseCondition(text)).includes("category")),
    "category-from": task,
  });
}

/**
 * Shows on every page where the categories come from, if not from the files.
 * Starts labelling if the URL names a task with no labels yet.
 */
export function CategorySourceChip(): ReactNode {
  const { entry, facts } = useDataset();
  const { startOnce } = useLabelling();
  const { task: wanted, fills } = readCategorySource(entry.categoryFrom ?? "");
  const field = useField(facts.categoryField ?? undefined);
  const lacking = wanted !== "" && !field && !facts.labellings.some(({ task }) => task === wanted);
  useEffect(() => {
    if (lacking && isStandardTask(wanted)) startOnce();
  });
  if (field)
    return <Chip kind="Categories from" label={fieldLabel(field)} onRemove={() => takeCategoriesFrom(undefined)} />;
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
  const fields = useFields().filter(
    (field) => canBeCategories(field) && field.origin !== "model" && field.name !== "category",
  );
  const options = facts.labellings.flatMap(({ task }): [string, string][] =>
    task === PREDICTED
      ? [
          [FILES_THEN + task, "The files, with gaps filled by your classifier"],
          [task, "Your classifier"],
        ]
      : [[task, `Model: ${taskName(task)}`]],
  );
  return (
    <FieldSelect
      label="Categories from"
      value={entry.categoryFrom}
      fields={fields}
      others={[[undefined, "The files"], ...options]}
      onChange={takeCategoriesFrom}
    />
  );
}

const MAX_OWN_BUTTONS = 4;

/** For a dataset with no categories: its saved searches, its own columns that could serve, and models. */
export function CategorySourceButtons(): ReactNode {
  const own = useFields(["category"]).filter(isFeatured);
  return (
    <>
      {useField(SAVED_SEARCH) && (
        <button className="button button-primary" onClick={() => takeCategoriesFrom(SAVED_SEARCH)}>
          Use your saved searches
        </button>
      )}
      {own.slice(0, MAX_OWN_BUTTONS).map((field) => (
        <button key={field.name} className="button button-primary" onClick={() => takeCategoriesFrom(field.name)}>
          Use the column <bdi className="max-w-40 truncate">{fieldLabel(field)}</bdi>
        </button>
      ))}
      {Object.entries({ topic: "Use a model’s topics", crisis: "Use crisis categories" }).map(([task, text]) => (
        <button key={task} className="button" onClick={() => takeCategoriesFrom(task)}>
          <Sparkles size={14} aria-hidden /> {text}
        </button>
      ))}
    </>
  );
}
