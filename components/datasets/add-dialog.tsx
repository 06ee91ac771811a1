import type { ReactNode } from "react";
import type { PickedFile } from "@/lib/browser/importing/import.worker";
import type { DatasetEntry } from "@/lib/browser/storage/store";
import { ImportProgressPanel } from "../home/import-progress";
import { MappingScreen } from "../home/mapping-screen";
import { applyFixTo } from "../home/use-import";
import { Dialog } from "../ui/dialog";
import { Notice } from "../ui/notice";
import { plural } from "../view/format";
import { FileReceipts, ReceiptView } from "./receipt";
import { type AdditionFlow, type AdditionState, useAddition } from "./use-addition";

type StateAt<Step> = Extract<AdditionState, { step: Step }>;

const BUTTONS = "flex flex-wrap justify-end gap-2 max-sm:flex-col";

/** Nothing would change but the receipt. */
function addsNothing({ version: { receipt } }: StateAt<"ready">): boolean {
  return receipt.files.every(({ holds, kept }) => kept === 0 || holds === "account");
}

function titleOf(state: AdditionState): string {
  if (state.step === "failed") return "Nothing was added";
  if (state.step === "done") return "Added to the dataset";
  if (state.step !== "ready") return "Add files to the dataset";
  const { kept } = state.version.receipt;
  return addsNothing(state) ? "No new tweets" : kept > 0 ? `Add ${plural(kept, "tweet")}?` : "Add these files?";
}

function Ready({ state, flow }: { state: StateAt<"ready">; flow: AdditionFlow }): ReactNode {
  const { job, version, mappable, confirm } = state;
  const { entry, receipt, cautions } = version;
  const nothing = addsNothing(state);
  return (
    <div className="grid grid-cols-1 gap-4">
      <p className="text-muted">
        {nothing
          ? "The dataset already has every tweet in these files."
          : `The dataset will then have ${plural(entry.tweets, "tweet")}. Added tweets cannot be taken out again.`}
      </p>
      {cautions.map((caution) => (
        <Notice key={caution} caution>
          {caution}
        </Notice>
      ))}
      <ReceiptView entry={entry} receipt={receipt} onFix={applyFixTo(job, flow)} />
      <div className={BUTTONS}>
        <button className="button sm:mr-auto" onClick={flow.cancel}>
          {nothing ? "Close" : "Cancel"}
        </button>
        {mappable && (
          <button className="button" onClick={() => flow.review(job)}>
            Change columns or time zone
          </button>
        )}
        {mappable && (receipt.duplicates + version.repeats) * 2 > receipt.read && (
          <button className="button" onClick={() => flow.start({ ...job, role: "labels" })}>
            Add only as labels
          </button>
        )}
        {!nothing && (
          <button className="button button-primary" onClick={confirm}>
            Add to the dataset
          </button>
        )}
      </div>
    </div>
  );
}

function Outcome({ state, flow }: { state: StateAt<"done" | "failed">; flow: AdditionFlow }): ReactNode {
  const { job, asLabels } = state;
  const leftRows = state.step === "failed" || state.receipt.files.some(({ rejected }) => rejected > 0);
  return (
    <div className="grid grid-cols-1 gap-4">
      {state.step === "failed" ? <Notice>{state.error}</Notice> : <FileReceipts files={state.receipt.files} />}
      <div className={BUTTONS}>
        {asLabels && leftRows && (
          <button className="button" onClick={() => flow.start({ ...job, role: "tweets" })}>
            Read as new tweets…
          </button>
        )}
        {state.step === "failed" && state.mappable && (
          <button className="button" onClick={() => flow.review(job)}>
            Choose the columns yourself
          </button>
        )}
        <button className="button" onClick={flow.cancel}>
          Done
        </button>
      </div>
    </div>
  );
}

interface AddDialogProps {
  entry: DatasetEntry;
  files: PickedFile[];
  onClose(): void;
}

/** Takes the files through the steps of an import. Closing it at any step before the last leaves the dataset as it was. */
export function AddDialog({ entry, files, onClose }: AddDialogProps): ReactNode {
  const flow = useAddition(entry, files, onClose);
  const { state } = flow;
  return (
    <Dialog wide persistent title={titleOf(state)} onClose={onClose}>
      {/* On the first screen these are panels of their own. */}
      <div className="*:border-0! *:bg-transparent! *:p-0! *:shadow-none!">
        {state.step === "working" && <ImportProgressPanel {...state} onCancel={onClose} />}
        {state.step === "mapping" && <MappingScreen {...state} flow={flow} adding />}
      </div>
      {state.step === "ready" && <Ready state={state} flow={flow} />}
      {(state.step === "done" || state.step === "failed") && <Outcome state={state} flow={flow} />}
    </Dialog>
  );
}
