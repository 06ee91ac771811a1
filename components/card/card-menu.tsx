import { Ellipsis, FileImage, FilePlus2, FileSpreadsheet, Info, Shapes, Table2, Terminal } from "lucide-react";
import { useRouter } from "next/navigation";
import { type ReactNode, type RefObject, useState } from "react";
import type { Analysis, Result } from "@/lib/analyses/analysis";
import type { Filter } from "@/lib/query/filter/filter";
import { addToReport, saveImage } from "../export/card-actions";
import { useShownCard } from "../export/shown-cards";
import { sqlPageUrl } from "../sql/sql-link";
import { Dialog } from "../ui/dialog";
import { Menu, MenuItem, MenuSeparator } from "../ui/menu";
import { useDataset } from "../view/dataset-context";
import { downloadCsv } from "../view/download";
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
  const dataset = useDataset();
  const { entry } = dataset;
  const { filter } = useFilter();
  const router = useRouter();
  useShownCard(element, result && { title, method: analysis.method, result: { filter, ...result } });
  const [showsMethod, setShowsMethod] = useState(false);
  const saveCsv = (): void =>
    downloadCsv(
      `${entry.name} ${title}`,
      result!.columns.map((column) => column.name),
      result!.rows as object[],
    );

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
            <MenuItem icon={FileImage} disabled={!result} onSelect={() => saveImage(element.current!, "png", dataset)}>
              Download PNG
            </MenuItem>
            <MenuItem icon={Shapes} disabled={!result} onSelect={() => saveImage(element.current!, "svg", dataset)}>
              Download SVG
            </MenuItem>
            <MenuItem icon={FilePlus2} disabled={!result} onSelect={() => addToReport([element.current!], dataset)}>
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
