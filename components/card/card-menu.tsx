import { Ellipsis, FileImage, FilePlus2, FileSpreadsheet, Info, Shapes, Terminal } from "lucide-react";
import { useRouter } from "next/navigation";
import { type ReactNode, type RefObject, useState } from "react";
import type { Analysis, Result } from "@/lib/analyses/analysis";
import { keptCards, takeCard, useShownCard } from "../export/report-cards";
import { describeFilter } from "../shell/filter-chips";
import { sqlAddress } from "../sql/sql-link";
import { Dialog } from "../ui/dialog";
import { Menu, MenuItem, MenuSeparator } from "../ui/menu";
import { useDataset } from "../view/dataset-context";
import { download, downloadCsv } from "../view/download";
import { useFilter } from "../view/url-state";

interface CardMenuProps {
  title: string;
  analysis: Pick<Analysis, "name" | "method">;
  result: Result<unknown> | undefined;
  /** Gives the SQL behind the result, if it has any. */
  query?(): Promise<string>;
  /** What a picture is taken of, if there is anything to picture. */
  element?: RefObject<HTMLElement | null>;
}

export function CardMenu({ title, analysis, result, query, element }: CardMenuProps): ReactNode {
  const { entry } = useDataset();
  const { filter } = useFilter();
  const router = useRouter();
  const name = `${entry.name} ${title}`;
  const card = result && { title, method: analysis.method, result };
  useShownCard(element, card);
  const keep = async (): Promise<void> =>
    void keptCards(entry.id).push(await takeCard(element!.current!, card!, describeFilter(filter), filter.tz));
  const [explained, setExplained] = useState(false);
  const saveCsv = (): void =>
    downloadCsv(
      name,
      result!.columns.map((column) => column.name),
      result!.rows as object[],
    );
  const savePicture = async (kind: "svg" | "png"): Promise<void> => {
    const { pictureOf } = await import("./snapshot");
    download(name, kind, await pictureOf(element!.current!, kind));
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
            <MenuItem icon={FilePlus2} disabled={!result} onSelect={keep}>
              Add to the report
            </MenuItem>
          </>
        )}
        <MenuSeparator />
        {query && (
          <MenuItem icon={Terminal} disabled={!result} onSelect={async () => router.push(sqlAddress(await query()))}>
            Open its SQL
          </MenuItem>
        )}
        <MenuItem icon={Info} onSelect={() => setExplained(true)}>
          How it is computed
        </MenuItem>
      </Menu>
      {explained && (
        <Dialog title={title} onClose={() => setExplained(false)}>
          <p className="leading-relaxed">{analysis.method}</p>
          <p className="mt-4 text-muted">On the command line:</p>
          <code className="mt-1 block rounded-lg bg-raised px-3 py-2 text-[13px]">
            tweetlens query {analysis.name} FILE…
          </code>
        </Dialog>
      )}
    </>
  );
}
