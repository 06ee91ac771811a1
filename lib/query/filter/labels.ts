import type { Labelling } from "../../dataset/labellings";
import type { DatasetFacts } from "../../engine/engine";
import { InputError } from "../../tweet/input-error";
import { STANDARD_TASKS, isStandardTask } from "../../tweet/tasks";

export interface LabelTest {
  task: string;
  /** Empty for the tweets that were not scored. */
  label: string;
}

/** One value of the `label` filter: `TASK=LABEL`, or several joined by commas that must all hold. Null if it is neither. */
export function readLabelTests(value: string): LabelTest[] | null {
  const parts = value.split(/,\s*(?=[a-z][a-z\d_]*\s*=)/i).map((part) => /^\s*([a-z][a-z\d_]*)\s*=(.*)$/is.exec(part));
  if (parts.includes(null)) return null;
  return parts.map((part) => ({ task: part![1]!.toLowerCase(), label: part![2]!.trim() }));
}

/** The values of the `label` filter that select those of `values`' tweets that also pass `test`. */
export function narrowed(values: readonly string[], { task, label }: LabelTest, multiple: boolean): string[] {
  const own = `${task}=${label}`;
  const both = values.flatMap((value) => {
    const rivals = readLabelTests(value)!.filter((test) => test.task === task);
    if (rivals.some((test) => test.label === label)) return [value];
    return rivals.length > 0 && !multiple ? [] : [`${value},${own}`];
  });
  return both.length > 0 ? both : [own];
}

export function labellingOf({ labellings }: DatasetFacts, task: string): Labelling {
  const found = labellings.find((labelling) => labelling.task === task);
  if (found) return found;
  if (isStandardTask(task))
    throw new InputError(`The tweets have no ${task} labels yet. Open the Sentiment page, which labels them.`);
  const tasks = [...new Set([...STANDARD_TASKS.map(({ name }) => name), ...labellings.map((one) => one.task)])];
  throw new InputError(`"${task}" is not a task. The tasks are ${tasks.join(", ")}.`);
}

/** A label's key. It may be written in any case, and with a space, `-` or `_` for any of those. */
export function labelKey({ task, labels }: Labelling, label: string): number {
  const loose = (text: string): string => text.toLowerCase().replace(/[\s_-]+/g, " ");
  const key = labels.includes(label) ? labels.indexOf(label) : labels.map(loose).indexOf(loose(label));
  if (key < 0) throw new InputError(`"${label}" is not a label of ${task}. Its labels are ${labels.join(", ")}.`);
  return key;
}
