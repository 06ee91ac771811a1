"use client";

import { useQuery } from "@tanstack/react-query";
import { ArrowRight, CircleCheck } from "lucide-react";
import Link from "next/link";
import type { ReactNode } from "react";
import { canStore } from "@/lib/browser/storage/folder";
import { ownPath } from "@/lib/browser/site";
import { InterruptedWork } from "../datasets/interrupted-work";
import { ReceiptView } from "../datasets/receipt";
import { overviewOf, useOthersChanges } from "../datasets/use-datasets";
import { Logo } from "../shell/logo";
import { ThemeToggle } from "../shell/theme-toggle";
import { Notice } from "../ui/notice";
import { plural } from "../view/format";
import { DatasetName } from "./dataset-name";
import { ImportProgressPanel } from "./import-progress";
import { MappingScreen } from "./mapping-screen";
import { type ImportFlow, applyFixTo, useImport } from "./use-import";
import { Welcome } from "./welcome";

function Step({ flow }: { flow: ImportFlow }): ReactNode {
  const { state } = flow;
  if (state.step === "working") return <ImportProgressPanel {...state} onCancel={flow.cancel} />;
  if (state.step === "mapping") return <MappingScreen {...state} flow={flow} />;
  if (state.step === "done") {
    return (
      <section aria-label="Receipt" className="panel grid grid-cols-1 gap-5 p-4 sm:p-6">
        <h2 className="flex items-center gap-2 text-base font-semibold">
          <CircleCheck size={18} className="text-accent" aria-hidden /> {plural(state.receipt.kept, "tweet")} imported
        </h2>
        <DatasetName key={state.entry.id} entry={state.entry} />
        <ReceiptView
          entry={state.entry}
          receipt={state.receipt}
          onFix={state.job.replaces ? applyFixTo(state.job, flow) : undefined}
        />
        {/* A long receipt must not push the way on out of sight. */}
        <div className="bottom-0 -my-3 flex flex-wrap justify-end gap-2 bg-surface py-3 max-sm:flex-col sm:sticky">
          <button className="button button-large sm:mr-auto" onClick={flow.cancel}>
            Import other files
          </button>
          {state.mappable && (
            <button className="button button-large" onClick={() => flow.review(state.job)}>
              Change columns or time zone
            </button>
          )}
          <Link href={overviewOf(state.entry)} autoFocus className="button button-primary button-large">
            Open the dashboard <ArrowRight size={16} aria-hidden />
          </Link>
        </div>
      </section>
    );
  }
  const { error, remappable } = state;
  return (
    error && (
      <Notice>
        {error}{" "}
        {remappable && (
          <button className="link underline" onClick={() => flow.review(remappable)}>
            Choose the columns yourself
          </button>
        )}
      </Notice>
    )
  );
}

export function Home(): ReactNode {
  const flow = useImport();
  const { data: stored } = useQuery({ queryKey: ["can store"], queryFn: canStore });
  useOthersChanges();
  const importing = ["working", "mapping", "done"].includes(flow.state.step);
  const content = (
    <>
      {stored === false && (
        <Notice caution>
          This browser offers no storage here, so datasets are held in memory and are gone when the page is closed or
          reloaded.
        </Notice>
      )}
      <InterruptedWork />
      <Step flow={flow} />
    </>
  );
  return (
    <>
      <header className="flex items-center justify-between px-4 py-3.5 sm:px-5">
        <Logo />
        <ThemeToggle />
      </header>
      <main
        className={`mx-auto grid min-h-[calc(100dvh-7rem)] grid-cols-1 content-start gap-4 px-3 pb-10 sm:px-6 ${importing ? "max-w-3xl" : "max-w-6xl"}`}
      >
        {importing ? (
          <>
            <h1 className="text-xl font-semibold tracking-tight sm:pt-4">New dataset</h1>
            {content}
          </>
        ) : (
          <Welcome flow={flow}>{content}</Welcome>
        )}
      </main>
      <footer className="pb-6 text-center text-xs text-muted">
        <a className="hover:underline" href={ownPath("licences.txt")}>
          Licences and credits
        </a>
      </footer>
    </>
  );
}
