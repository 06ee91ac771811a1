"use client";

import { useMutation } from "@tanstack/react-query";
import { Download, Printer } from "lucide-react";
import Link from "next/link";
import { type ReactNode, useEffect, useState, useSyncExternalStore } from "react";
import { describeFilter } from "../filter/filter-parts";
import { Page } from "../shell/page";
import { Notice } from "../ui/notice";
import { useDataset } from "../view/dataset-context";
import { download } from "../view/download";
import { formatDay } from "../view/format";
import { useFilter, useHref } from "../view/url-state";
import { saveOrWarn } from "./add-cards";
import { openReport } from "./open-report";
import { ReportDocument, type ReportDocumentProps, titleOf } from "./report-document";
import { ReportEditor } from "./report-editor";
import type { ReportState, ReportStore } from "./report-store";
import { REPORT_STYLE } from "./report-style";

type Content = Omit<ReportDocumentProps, "level">;

function useReport(): [ReportState, ReportStore] {
  const store = openReport(useDataset().entry);
  useEffect(() => {
    store.refresh();
    // Someone else may have changed a server's report meanwhile.
    addEventListener("focus", store.refresh);
    return () => {
      removeEventListener("focus", store.refresh);
      if (store.state.unsaved) void saveOrWarn(store);
    };
  }, [store]);
  return [useSyncExternalStore(store.subscribe, () => store.state), store];
}

function Actions({ content, state }: { content: Content; state: ReportState }): ReactNode {
  const title = titleOf(content);
  const { mutate, error } = useMutation({
    async mutationFn() {
      const { reportHtml } = await import("./report-html");
      const name = content.report.title.trim() || `${title} report`;
      download(name, "html", new Blob([reportHtml(content)], { type: "text/html" }));
    },
  });
  // Browsers name a PDF after the document's title.
  const printReport = (): void => {
    const pageTitle = document.title;
    document.title = title;
    addEventListener("afterprint", () => (document.title = pageTitle), { once: true });
    print();
  };
  return (
    <div className="flex flex-wrap items-center gap-2">
      {error && <Notice>{error.message}</Notice>}
      <span className="w-16 text-right text-[13px] whitespace-nowrap text-muted">
        {!state.unsaved ? "Saved" : state.error ? "Not saved" : "Saving…"}
      </span>
      <button className="button" onClick={printReport}>
        <Printer size={14} aria-hidden />
        <span>
          Print<span className="max-sm:hidden"> or save as PDF</span>
        </span>
      </button>
      <button className="button button-primary" onClick={() => mutate()}>
        <Download size={14} aria-hidden /> Download HTML
      </button>
    </div>
  );
}

function Failure({ state, store }: { state: ReportState; store: ReportStore }): ReactNode {
  const { error, unsaved, unreadable } = state;
  return (
    <div className="col-span-full">
      <Notice>
        {unsaved
          ? "Your latest changes are not saved, and are kept only while this tab is open. "
          : !unreadable && "The report cannot be read. "}
        {error}{" "}
        <button className="link" onClick={() => store.sync(unreadable).catch(() => {})}>
          {unreadable ? "Replace it with an empty report" : "Try again"}
        </button>
      </Notice>
    </div>
  );
}

function HowToStart(): ReactNode {
  return (
    <div className="panel grid justify-items-center gap-2 px-6 py-14 text-center">
      <p className="font-medium">The report is empty.</p>
      <p className="max-w-md text-muted">
        On any page, choose “Add to the report” in a card’s menu, or add all of the page’s cards with the Report button
        at the top. Then put them in order here, and write between them.
      </p>
      <Link className="button button-primary mt-2" href={useHref()("/overview")}>
        Start from the Overview
      </Link>
    </div>
  );
}

export function Report(): ReactNode {
  const { entry, facts } = useDataset();
  const [state, store] = useReport();
  const [now] = useState(Date.now);
  const { filter } = useFilter();
  const date = formatDay(now, filter.tz);
  const { report } = state;
  const dataset = { name: entry.name, invented: entry.invented, tweets: facts.tweets, receipt: facts.receipt };
  const content = report && report.items.length > 0 ? { report, dataset, date } : undefined;
  return (
    <Page title="Report" actions={content && <Actions content={content} state={state} />}>
      {state.error && <Failure state={state} store={store} />}
      {content && describeFilter(filter, facts) !== "" && (
        <p className="col-span-full -mt-2 text-[13px] text-muted">
          The filter above does not change the report. Each card keeps the one that it was added under.
        </p>
      )}
      {!report && !state.error && <div aria-busy className="panel col-span-full h-72" />}
      {report && (
        <div className="col-span-full grid grid-cols-1 items-start gap-4 lg:grid-cols-[19rem_minmax(0,1fr)] xl:grid-cols-[23rem_minmax(0,1fr)]">
          <section
            aria-label="Editor"
            className="relative grid grid-cols-1 gap-2 lg:sticky lg:top-28 lg:-m-1 lg:max-h-[calc(100dvh-8rem)] lg:overflow-y-auto lg:p-1"
          >
            <ReportEditor report={report} onChange={store.change} />
          </section>
          {content ? (
            <section
              aria-label="Preview"
              className="rounded-xl border bg-white px-3 py-6 **:scroll-mt-32 **:scroll-mb-6 sm:px-10 sm:py-12"
            >
              <style>{REPORT_STYLE}</style>
              <ReportDocument {...content} level={2} />
            </section>
          ) : (
            <HowToStart />
          )}
        </div>
      )}
    </Page>
  );
}
