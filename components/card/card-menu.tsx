import { Ellipsis, FileImage, FilePlus2, FileSpreadsheet, Info, Shapes, Table2, Terminal } from "lucide-react";
import { useRouter } from "next/navigation";
import { type ReactNode, type RefObject, useState } from "react";
import type { Analysis, Result } from "@/lib/analyses/analysis";
import type { Filter } from "@/lib/query/filter/filter";
import { keptCards, captureCard, useShownCard } from "../export/report-cards";
import { describeFilter } from "../filter/filter-parts";
import { sqlPageUrl } from "../sql/sql-link";
import { Dialog } from "../ui/dialog";
import { Menu, MenuItem, MenuSeparator } from "../ui/menu";
import { useDataset } from "../view/dataset-context";
import { download, downloadCsv } from "../view/download";
import { useFilter } from "../view/url-state";
import { commandOf } from "./command-line";

interface CardMenuProps {
  title: string;
  analysis: Pick<Analysis, "name" | "method"> & Partial<Pick<Analysis, "params">>;
  /** With the parameters and the filter that it was computed from, if those are known. */
  result: (Result<unknown> & { params?: object; filter?: Filter }) | undefined;
  /** Returns the SQL behind the result, if there is any. */
  query?(): Promise<string>;
  /** The element to export as an image. Without it, the menu offers no image downloads. */
  element?: RefObject<HTMLElement | null>;
}

export function CardMenu({ title, analysis, result, query, element }: CardMenuProps): ReactNode {
  const { entry, facts } = useDataset();
  const { filter } = useFilter();
  const router = useRouter();
  const name = `${entry.name} ${title}`;
  const card = result && { title, method: analysis.method, result };
  useShownCard(element, card);
  const addToReport = async (): Promise<void> =>
    void keptCards(entry.id).push(
      await captureCard(element!.current!, card!, describeFilter(filter, facts), filter.tz),
    );
  const [showsMethod, setShowsMethod] = useState(false);
  const saveCsv = (): void =>
    downloadCsv(
      name,
      result!.columns.map((column) => column.name),
      result!.rows as object[],
    );
  const savePicture = async (kind: "svg" | "png"): Promise<void> => {
    const { renderImage } = await import("./snapshot");
    download(name, kind, await renderImage(element!.current!, kind));
  };

  return (
    <>
      <Menu
        trigger={
          <button className="icon-button" aria-label={`More: ${title}`} title="Download, and how it is computed">
            <Ellipsis size={16} />
          </button>
        }
      >
        <MenuItem icon={FileSpreadsheet} disabled={!result} onSelect={saveCsv}>
          Download CSV
        </MenuItem>
        {element && (
          <>
            <MenuItem icon={FileImage} disabled={!result} onSelect={() => savePicture("png")}>
              Download PNG
            </MenuItem>
            <MenuItem icon={Shapes} disabled={!result} onSelect={() => savePicture("svg")}>
              Download SVG
            </MenuItem>
            <MenuItem icon={FilePlus2} disabled={!result} onSelect={addToReport}>
              Add to the report
            </MenuItem>
          </>
        )}
        <MenuSeparator />
        {query && (
          <MenuItem icon={Terminal} disabled={!result} onSelect={async () => router.push(sqlPageUrl(await query()))}>
            Open its SQL
          </MenuItem>
        )}
        <MenuItem icon={Info} onSelect={() => setShowsMethod(true)}>
          How it is computed
        </MenuItem>
      </Menu>
      {showsMethod && (
        <Dialog title={title} onClose={() => setShowsMethod(false)}>
          <p className="leading-relaxed">{analysis.method}</p>
          <p className="mt-4 text-muted">On the command line:</p>
          <code className="mt-1 block rounded-lg bg-raised px-3 py-2 text-[13px] wrap-anywhere">
            {commandOf(analysis, result, entry.categoryFrom)}
          </code>
        </Dialog>
      )}
    </>
  );
}

export function TableToggle({ pressed, onChange }: { pressed: boolean; onChange(pressed: boolean): void }): ReactNode {
  return (
    <button
      className="icon-button"
      aria-label="Show as a table"
      title="Show as a table"
      aria-pressed={pressed}
      onClick={() => onChange(!pressed)}
    >
      <Table2 size={16} />
    </button>
  );
}
