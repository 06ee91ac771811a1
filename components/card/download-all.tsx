import { useMutation } from "@tanstack/react-query";
import { Download } from "lucide-react";
import type { ReactNode } from "react";
import type { z } from "zod";
import type { Analysis } from "@/lib/analyses/analysis";
import { backendOf } from "@/lib/browser/backend/backend-of";
import { Notice } from "../ui/notice";
import { useDataset } from "../view/dataset-context";
import { downloadCsv } from "../view/download";
import { useFilter } from "../view/url-state";

interface DownloadAllProps<P extends z.ZodObject, R> {
  analysis: Analysis<P, R>;
  params: z.input<P>;
  children: string;
}

/** Downloads a result as CSV. For results with one row per selected tweet, which are too long to show in a card. */
export function DownloadAll<P extends z.ZodObject, R extends object>({
  analysis,
  params,
  children,
}: DownloadAllProps<P, R>): ReactNode {
  const { entry } = useDataset();
  const { filter } = useFilter();
  const { mutate, isPending, error } = useMutation({
    async mutationFn(): Promise<void> {
      const { rows, columns } = await backendOf(entry).run(analysis, filter, analysis.params.parse(params));
      downloadCsv(
        `${entry.name} ${analysis.title}`,
        columns.map(({ name }) => name),
        rows,
      );
    },
  });
  return (
    <>
      <button
        className="link inline-flex min-h-6 items-center gap-1.5 text-left"
        disabled={isPending}
        onClick={() => mutate()}
      >
        <Download size={14} aria-hidden /> {isPending ? "Preparing…" : children}
      </button>
      {error && <Notice>{error.message}</Notice>}
    </>
  );
}
