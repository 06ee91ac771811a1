import type { ReactNode } from "react";
import type { Choices, FileOutline } from "@/lib/import/planning/plan";
import { FileMapping } from "./file-mapping";
import type { ImportFlow, Job } from "./use-import";

/** A suggested mapping is only a guess until the user acts on it. From then on it is their choice. */
function confirmed({ question, mapping }: FileOutline, choices: Choices): Choices {
  if (question?.about !== "text") return choices;
  const suggested = Object.fromEntries(Object.entries(mapping).map(([field, columns]) => [field, columns[0]]));
  return { ...choices, fields: { ...suggested, ...choices.fields } };
}

export function MappingScreen({
  job,
  outlines,
  busy,
  flow,
  adding,
}: {
  job: Job;
  outlines: readonly FileOutline[];
  busy: boolean;
  flow: Pick<ImportFlow, "start" | "review" | "cancel">;
  /** The files are added to a dataset, so none needs to have a text. */
  adding?: boolean;
}): ReactNode {
  const groups = new Map<string, FileOutline[]>();
  for (const outline of outlines.filter(({ mappable, preview }) => mappable !== "none" && preview)) {
    const key = JSON.stringify(outline.preview!.columns);
    groups.set(key, [...(groups.get(key) ?? []), outline]);
  }
  const choicesOf = ({ name }: FileOutline): Choices => job.choices.get(name) ?? {};
  const withChoices = (files: readonly FileOutline[], choose: (outline: FileOutline) => Choices): Job => ({
    ...job,
    choices: new Map([
      ...job.choices,
      ...files.map((outline) => [outline.name, confirmed(outline, choose(outline))] as const),
    ]),
  });
  const hasText = (outline: FileOutline): boolean =>
    outline.holds === "tweets" && choicesOf(outline).fields?.text !== null;
  const waiting =
    !adding && !outlines.some(hasText)
      ? "Choose the column with the text."
      : outlines.some(({ question }) => question?.about === "date-order")
        ? "Choose the date order."
        : null;

  return (
    <section aria-labelledby="mapping-title" aria-busy={busy} className="panel grid grid-cols-1 gap-4 p-4 sm:p-6">
      <div>
        <h2 id="mapping-title" className="text-base font-semibold">
          Which column is which?
        </h2>
        <p className="text-muted">
          {adding
            ? "A file of new tweets needs a text. For one that only has columns to join by id, choose None as its text."
            : "Only the text is required. Each further column fills more of the dashboard."}
        </p>
      </div>
      {[...groups.values()].map((files) => (
        <FileMapping
          key={files[0]!.name}
          outlines={files}
          choices={choicesOf(files[0]!)}
          onChange={(choices) => flow.review(withChoices(files, () => choices))}
        />
      ))}
      <div className="flex flex-wrap items-center justify-end gap-2 border-t pt-4">
        <p className="mr-auto text-muted">{waiting}</p>
        <button className="button button-large" onClick={flow.cancel}>
          Cancel
        </button>
        <button
          className="button button-primary button-large"
          disabled={busy || waiting !== null}
          onClick={() => flow.start(withChoices(outlines, choicesOf))}
        >
          Import
        </button>
      </div>
    </section>
  );
}
