import { useMutation, useQuery } from "@tanstack/react-query";
import { FolderOpen } from "lucide-react";
import { type ReactNode, useRef, useState } from "react";
import type { PickedFile } from "@/lib/browser/importing/import.worker";
import { type ModelRequest, hasDownloads, modelCache, removeDownloads } from "@/lib/browser/labelling/model-files";
import { filesOfInput } from "@/lib/browser/importing/picked-files";
import type { ModelChoice } from "@/lib/labelling/model-choice";
import { planDownload } from "@/lib/labelling/models/onnx/hub";
import { Dialog } from "../ui/dialog";
import { Choices } from "../ui/choices";
import { TextField } from "../ui/controls";
import { Notice } from "../ui/notice";
import { useDataset } from "../view/dataset-context";
import { formatBytes } from "../view/format";
import { ClassifierFields, type ClassifierForm, readClassifierForm } from "./classifier-fields";
import { BUILT_IN, useLabelling } from "./labelling-context";

const KINDS: [ModelChoice["kind"], string, string][] = [
  ["built-in", "Built-in models", "All seven tasks, thousands of tweets a second. Nothing is downloaded."],
  [
    "encoder",
    "Accurate models",
    "All seven tasks, on the all-MiniLM-L6-v2 encoder. Better in English, but only a few dozen tweets a second.",
  ],
  ["classifier", "Another ONNX classifier", "Any text classifier from Hugging Face or a folder, for one task."],
];

function formOf(choice: ModelChoice): ClassifierForm {
  return choice.kind === "classifier"
    ? { name: choice.name, task: choice.task, languages: choice.languages?.join(", ") ?? "" }
    : { name: "", task: "sentiment", languages: "en" };
}

async function requestOf(
  kind: ModelChoice["kind"],
  form: ClassifierForm,
  folder?: PickedFile[],
): Promise<ModelRequest> {
  if (kind !== "encoder" && kind !== "classifier") return BUILT_IN;
  const { ENCODER } = await import("@/lib/labelling/models/onnx/encoder");
  const typed = form.name.trim().replace(/^https:\/\/huggingface\.co\/|\/$/g, "");
  const name = folder ? folder[0]!.path.split("/")[0]! : kind === "encoder" ? ENCODER : typed;
  const choice = kind === "encoder" ? { kind } : { kind, name, ...readClassifierForm(form) };
  return folder ? { choice, folder } : { choice, plan: await planDownload(name, { cache: modelCache }) };
}

function RemoveDownloads(): ReactNode {
  const { data, refetch } = useQuery({ queryKey: ["downloads"], queryFn: hasDownloads, gcTime: 0 });
  return (
    data && (
      <button type="button" className="link text-[13px]" onClick={() => removeDownloads().then(() => refetch())}>
        Remove downloaded models
      </button>
    )
  );
}

/** Asks which model to label with. Nothing is downloaded until the user has seen and accepted its size. */
export function ModelDialog({ first, onClose }: { first: ModelChoice; onClose(): void }): ReactNode {
  const [kind, setKind] = useState(first.kind);
  const [form, setForm] = useState(formOf(first));
  const folder = useRef<HTMLInputElement>(null);
  const { start } = useLabelling();
  const { entry } = useDataset();
  const begin = (request: ModelRequest): void => {
    start(request);
    onClose();
  };
  const check = useMutation({ mutationFn: (files?: PickedFile[]) => requestOf(kind, form, files) });
  const proceed = (files?: PickedFile[]): void =>
    check.mutate(files, { onSuccess: (request) => void (request.plan?.bytes || begin(request)) });
  const edit = (next: ClassifierForm, nextKind = kind): void => {
    setForm(next);
    setKind(nextKind);
    check.reset();
  };
  const size = check.data?.plan?.bytes;

  return (
    <Dialog title="Label with another model" onClose={onClose}>
      <form
        className="grid grid-cols-1 gap-3"
        onSubmit={(event) => {
          event.preventDefault();
          if (size) begin(check.data!);
          else proceed();
        }}
      >
        <Choices label="Model" options={KINDS} value={kind} onChange={(chosen) => edit(form, chosen)} />
        {kind === "classifier" && (
          <>
            <TextField
              label="Name on Hugging Face"
              hint="As OWNER/MODEL, with ONNX weights. Not needed for a folder."
              value={form.name}
              onChange={(name) => edit({ ...form, name })}
            />
            <ClassifierFields form={form} onChange={edit} />
          </>
        )}
        {kind !== "built-in" && (
          <p role="status" className={size ? "font-medium" : "text-muted"}>
            {size
              ? `This is a download of ${formatBytes(size)} from Hugging Face, made once and kept ${entry.place ? "on the server" : "in this browser"}.`
              : "The download size is checked on Hugging Face first. No tweet is ever sent."}
          </p>
        )}
        {check.error && <Notice>{check.error.message}</Notice>}
        <div className="flex flex-wrap items-center justify-end gap-2">
          <span className="mr-auto">
            <RemoveDownloads />
          </span>
          {kind !== "built-in" && (
            <button type="button" className="button" onClick={() => folder.current?.click()}>
              <FolderOpen size={14} aria-hidden /> Read from a folder
            </button>
          )}
          <button className="button button-primary" disabled={check.isPending}>
            {kind === "built-in" ? "Label" : size ? "Download and label" : check.isPending ? "Checking…" : "Continue"}
          </button>
        </div>
        <input
          ref={folder}
          type="file"
          hidden
          {...{ webkitdirectory: "" }}
          onChange={({ target }) => {
            if (target.files?.length) proceed(filesOfInput(target.files));
            target.value = "";
          }}
        />
      </form>
    </Dialog>
  );
}
