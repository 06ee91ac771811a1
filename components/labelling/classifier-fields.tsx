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

/** Validates and normalises the typed task name and languages. */
export function readClassifierForm(form: ClassifierForm): { task: string; languages: string[] | null } {
  const task = form.task
    .trim()
    .toLowerCase()
    .replace(/[\s-]+/g, "_");
  if (!TASK_NAME.test(task)) throw new InputError("Invalid task name. Use the letters a to z and digits, as in hate.");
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
        hint="A new name, or one of the seven built-in tasks to replace its labels."
        value={form.task}
        suggestions={STANDARD_TASKS.map(({ name }) => name)}
        onChange={(task) => onChange({ ...form, task })}
      />
      <TextField
        label="Supported languages"
        hint="Codes, such as en, es. Leave it empty for all."
        value={form.languages}
        onChange={(languages) => onChange({ ...form, languages })}
      />
    </div>
  );
}
