"use client";

import { useQuery } from "@tanstack/react-query";
import { Play } from "lucide-react";
import { type ReactNode, useEffect, useEffectEvent, useMemo, useState } from "react";
import { askWorker, contentKey } from "@/lib/browser/engine/session";
import { SqlSession } from "@/lib/browser/engine/sql-session";
import { SQL_EXAMPLES } from "@/lib/engine/sql-examples";
import { type SqlAnswer } from "@/lib/engine/user-sql";
import { Select } from "../ui/controls";
import { JobStatus } from "../ui/job-status";
import { useDataset } from "../view/dataset-context";
import { plural } from "../view/format";
import { changeUrl, useUrlParams } from "../view/url-state";
import { useJob } from "../view/use-job";
import { MAX_QUERY_IN_URL, SQL_PARAMETER, pendingQuery } from "./sql-link";
import { SqlResult } from "./sql-result";

const ROW_LIMITS = [1000, 10_000, 100_000];

function Tables(): ReactNode {
  const { entry } = useDataset();
  const { data } = useQuery({
    queryKey: ["tables", contentKey(entry)],
    queryFn: () => askWorker(entry, "tables"),
  });
  return (
    <section
      aria-label="Tables"
      aria-busy={!data}
      className="panel min-w-0 p-4 text-[13px] xl:row-span-2 xl:self-start"
    >
      <h2 className="mb-2 text-[15px] font-semibold">Tables</h2>
      {data?.map(({ table, columns }) => (
        <details key={table} open={table === "tweets"}>
          <summary className="min-h-6 font-mono wrap-anywhere">{table}</summary>
          <p className="mb-1.5 pl-4 font-mono text-xs text-muted">{columns.join(", ")}</p>
        </details>
      ))}
      <p className="mt-2 text-xs text-muted">
        Columns that end in _key join the tables, and those in _ms are milliseconds in UTC.
      </p>
    </section>
  );
}

function Console(): ReactNode {
  const { entry } = useDataset();
  const job = useJob("sql");
  const linked = useUrlParams().get(SQL_PARAMETER);
  const session = useMemo(() => new SqlSession(entry), [entry]);
  const cancel = useEffectEvent(job.cancel);
  useEffect(
    () => () => {
      cancel();
      session.close();
    },
    [session],
  );
  // SQL from a URL only fills the editor. It never runs until the user presses Run.
  const [text, setText] = useState(() => linked ?? pendingQuery.query ?? Object.values(SQL_EXAMPLES)[0]!);
  const [seen, setSeen] = useState(linked);
  if (linked !== seen) {
    setSeen(linked);
    if (linked !== null) setText(linked);
  }
  const [rowLimit, setRowLimit] = useState(ROW_LIMITS[0]!);
  const [answer, setAnswer] = useState<SqlAnswer>();

  const run = (): void => {
    changeUrl({ [SQL_PARAMETER]: text.length <= MAX_QUERY_IN_URL ? text : undefined });
    setAnswer(undefined);
    job.start(async (report, signal) => {
      report("Running", 0);
      signal.addEventListener("abort", () => session.close());
      const found = await session.run(text, rowLimit);
      if (!signal.aborted) setAnswer(found);
    });
  };

  return (
    <div className="col-span-full grid grid-cols-1 gap-4 xl:grid-cols-[minmax(0,1fr)_17rem] xl:grid-rows-[auto_1fr]">
      <section
        aria-label="Query"
        aria-busy={job.progress !== undefined}
        className="panel grid min-w-0 grid-cols-1 gap-3 p-4 sm:p-5"
      >
        <textarea
          aria-label="SQL"
          spellCheck={false}
          rows={Math.min(Math.max(text.split("\n").length + 1, 7), 22)}
          className="field h-auto w-full py-2 font-mono"
          value={text}
          onChange={({ target }) => setText(target.value)}
          onKeyDown={({ key, ctrlKey, metaKey }) => key === "Enter" && (ctrlKey || metaKey) && run()}
        />
        <div className="flex flex-wrap items-center gap-x-4 gap-y-2">
          <Select
            label="Examples"
            value={Object.values(SQL_EXAMPLES).includes(text) ? text : ""}
            options={[
              ["", "Choose one"],
              ...Object.entries(SQL_EXAMPLES).map(([name, query]) => [query, name] as const),
            ]}
            onChange={(query) => query && setText(query)}
          />
          <Select
            label="Row limit"
            value={rowLimit}
            options={ROW_LIMITS.map((rows) => [rows, plural(rows, "row")])}
            onChange={(rows) => setRowLimit(rows)}
          />
          <button
            className="button button-primary ml-auto px-4"
            title="Ctrl+Enter"
            disabled={job.progress !== undefined}
            onClick={run}
          >
            <Play size={14} aria-hidden /> Run
          </button>
        </div>
        <JobStatus job={job} />
        <p className="text-xs text-muted">
          Queries use DuckDB’s SQL and run on the whole dataset, ignoring the filter above. They are read-only, and can
          access only this dataset.
        </p>
      </section>
      <div className="contents max-xl:*:order-last">
        <Tables />
      </div>
      {answer && <SqlResult answer={answer} />}
    </div>
  );
}

export function SqlPage(): ReactNode {
  const { place } = useDataset().entry;
  if (!place) return <Console />;
  return (
    <p className="panel col-span-full px-4 py-10 text-center text-balance text-muted">
      SQL is not available for datasets on a server.{" "}
      {place === "spark" ? "Read the dataset’s Parquet tables with Spark" : "Open the dataset’s file with DuckDB"}, or
      export some tweets and import them into this browser.
    </p>
  );
}
