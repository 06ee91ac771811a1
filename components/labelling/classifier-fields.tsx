import type { ReactNode } from "react";
import { languageCode } from "@/lib/tweet/codes";
import { InputError } from "@/lib/tweet/input-error";
import { STANDARD_TASKS, TASK_NAME } from "@/lib/tweet/tasks";
import { TextField } from "../ui/controls";

export interface ClassifierForm {
  name: string;
  task: string;
  languages: string;
}

/** The task and languages as they were typed, checked. */
export function readClassifierForm(form: ClassifierForm): { task: string; languages: string[] | null } {
  const task = form.task
    .trim()
    .toLowerCase()
    .replace(/[\s-]+/g, "_");
  if (!TASK_NAME.test(task)) throw new InputError("Name the task in letters from a to z and digits, such as hate.");
  const languages = form.languages.split(/[\s,;]+/).filter(Boolean);
  return { task, languages: languages.length > 0 ? languages.map(languageCode) : null };
}

export function ClassifierFields({
  form,
  onChange,
}: {
  form: ClassifierForm;
  onChange(form: ClassifierForm): void;
}): ReactNode {
  return (
    <div className="grid gap-3 sm:grid-cols-2">
      <TextField
        label="Task"
        hint="One of the seven, whose labels it then replaces, or a new name."
        value={form.task}
        suggestions={STANDARD_TASKS.map(({ name }) => name)}
        onChange={(task) => onChange({ ...form, task })}
      />
      <TextField
        label="Languages it knows"
        hint="Codes, such as en, es. Leave it empty for all."
        value={form.languages}
        onChange={(languages) => onChange({ ...form, languages })}
      />
    </div>
  );
}
