import { type ReactNode, useState } from "react";
import { tweetCount } from "@/lib/analyses/activity/summary";
import { backendOf } from "@/lib/browser/backend/backend-of";
import { Importer } from "@/lib/browser/importing/importer";
import { listExportableFields } from "@/lib/export/choose-columns";
import type { ExportFormat } from "@/lib/export/encoders";
import { listOptionalFields } from "@/lib/export/export-columns";
import { PSEUDONYM_CAUTION, randomKey } from "@/lib/export/pseudonyms";
import { ColumnCheckboxes } from "../datasets/column-checkboxes";
import { ColumnChooser } from "../tweets/column-chooser";
import { useTableColumns } from "../tweets/reader-view";
import { Choices } from "../ui/choices";
import { Checkbox, NumberField, TextField } from "../ui/controls";
import { Dialog } from "../ui/dialog";
import { JobStatus } from "../ui/job-status";
import { Notice } from "../ui/notice";
import { useDataset } from "../view/dataset-context";
import { download } from "../view/download";
import { plural } from "../view/format";
import { useFilter } from "../view/url-state";
import { useAnalysis } from "../view/use-analysis";
import { useJob } from "../view/use-job";

const FORMATS: [ExportFormat | "duckdb", string, string][] = [
  ["csv", "CSV", "For Excel and other spreadsheets."],
  ["jsonl", "JSON Lines", "A tweet on each line."],
  ["parquet", "Parquet", "Small and typed, for Python, R and Spark."],
  ["txt", "A list of ids", "For sharing, where the tweets themselves may not be shared."],
  [
    "duckdb",
    "The whole dataset",
    "With its labels, groups and report, whatever the filter. For another browser, the command line or DuckDB.",
  ],
];

export function ExportDialog({ onClose }: { onClose(): void }): ReactNode {
  const { entry, facts } = useDataset();
  const { filter } = useFilter();
  const job = useJob("export");
  const selected = useAnalysis(tweetCount).answer?.rows[0]?.tweets;
  const [format, setFormat] = useState<(typeof FORMATS)[number][0]>("csv");
  const [sample, setSample] = useState({ wanted: false, size: 1000, seed: 1234 });
  const [pseudonyms, setPseudonyms] = useState({ wanted: false, key: "" });
  const [include, setInclude] = useState<string[]>([]);
  const optional = listOptionalFields(facts);
  const [outcome, setOutcome] = useState<string>();
  const hides = pseudonyms.wanted && format !== "txt" && format !== "duckdb";
  const hasColumns = format !== "txt" && format !== "duckdb";
  const [picked, setPicked] = useState({ wanted: false, names: useTableColumns().map(({ name }) => name) });
  const exportable = listExportableFields(facts, hides ? new Set(include) : undefined);
  const columns =
    picked.wanted && hasColumns
      ? picked.names.filter((name) => exportable.some((field) => field.name === name))
      : undefined;

  const start = (): void => {
    setOutcome(undefined);
    job.start(async (report, signal) => {
      if (format === "duckdb") {
        report("Merging the dataset’s files", 0);
        const importer = new Importer();
        signal.addEventListener("abort", () => importer.close());
        download(entry.name, format, await importer.merged(entry));
        return setOutcome("The dataset was saved. Drop the file on the first screen of any Tweetlens to open it.");
      }
      // Each piece becomes a blob at once, which the browser keeps outside the tab's memory.
      const pieces: Blob[] = [];
      const { tweets, notes } = await backendOf(entry).exportTweets(
        filter,
        {
          format,
          sample: sample.wanted ? sample : undefined,
          key: hides ? pseudonyms.key || randomKey() : undefined,
          include: hides ? include : undefined,
          columns,
        },
        (piece) => void pieces.push(new Blob([piece as BlobPart])),
        { report, signal },
      );
      signal.throwIfAborted();
      download(`${entry.name} ${sample.wanted ? "sample" : "tweets"}`, format, new Blob(pieces));
      setOutcome(
        [
          `${plural(tweets, "tweet was", "tweets were")} saved.`,
          ...notes.filter((note) => note !== PSEUDONYM_CAUTION),
        ].join(" "),
      );
    });
  };

  return (
    <Dialog
      title={selected === undefined ? "Export" : `Export ${plural(selected, "selected tweet")}`}
      onClose={onClose}
    >
      <div className="grid grid-cols-1 gap-2">
        <Choices
          label="Format"
          options={entry.place ? FORMATS.slice(0, -1) : FORMATS}
          value={format}
          onChange={(chosen) => setFormat(chosen)}
        />
        {format !== "duckdb" && (
          <div className="flex flex-wrap items-center gap-x-4">
            <Checkbox
              label="Only a random sample"
              checked={sample.wanted}
              onChange={(wanted) => setSample({ ...sample, wanted })}
            />
            {sample.wanted && (
              <>
                <NumberField
                  label="Tweets"
                  value={sample.size}
                  min={1}
                  max={2 ** 31}
                  onChange={(size = 1000) => setSample({ ...sample, size })}
                />
                <NumberField
                  label="Seed"
                  value={sample.seed}
                  min={0}
                  max={2 ** 32 - 1}
                  onChange={(seed = 1234) => setSample({ ...sample, seed })}
                />
              </>
            )}
          </div>
        )}
        {hasColumns && (
          <Checkbox
            label="Only some columns"
            checked={picked.wanted}
            onChange={(wanted) => setPicked({ ...picked, wanted })}
          />
        )}
        {columns && (
          <ColumnChooser fields={exportable} chosen={columns} onChange={(names) => setPicked({ ...picked, names })} />
        )}
        {hasColumns && (
          <Checkbox
            label="Pseudonymise the accounts"
            checked={pseudonyms.wanted}
            onChange={(wanted) => setPseudonyms({ ...pseudonyms, wanted })}
          />
        )}
        {hides && (
          <>
            <TextField
              label="Key"
              hint="Optional. The same secret key gives the same pseudonyms in another export. It is not kept."
              value={pseudonyms.key}
              onChange={(key) => setPseudonyms({ ...pseudonyms, key })}
            />
            {optional.length > 0 && (
              <ColumnCheckboxes
                legend="These may identify people, and are left out unless you tick them:"
                columns={optional.map(({ name, label }) => ({ name, label, checked: include.includes(name) }))}
                onChange={(name, checked) => {
                  setInclude(checked ? [...include, name] : include.filter((one) => one !== name));
                  if (checked) setPicked({ ...picked, names: [...new Set([...picked.names, name])] });
                }}
              />
            )}
            <Notice caution>
              Handles are replaced, also in texts and links; ids, names, descriptions and places are dropped.{" "}
              {PSEUDONYM_CAUTION}
            </Notice>
          </>
        )}
        <JobStatus job={job} />
        <div className="flex items-center justify-between gap-3">
          <p role="status" className="text-muted">
            {outcome}
          </p>
          <button
            className="button button-primary"
            disabled={job.progress !== undefined || columns?.length === 0}
            onClick={start}
          >
            Download
          </button>
        </div>
      </div>
    </Dialog>
  );
}
