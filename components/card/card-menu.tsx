import { Ellipsis, FileImage, FileSpreadsheet, Info, Shapes } from "lucide-react";
import { type ReactNode, type RefObject, useState } from "react";
import type { Analysis, Result } from "@/lib/analyses/analysis";
import { Dialog } from "../ui/dialog";
import { Menu, MenuItem, MenuSeparator } from "../ui/menu";
import { useDataset } from "../view/dataset-context";
import { download, downloadCsv } from "../view/download";

interface CardMenuProps {
  title: string;
  analysis: Pick<Analysis, "name" | "method">;
  result: Result<unknown> | undefined;
  /** What a picture is taken of, if there is anything to picture. */
  element?: RefObject<HTMLElement | null>;
}

export function CardMenu({ title, analysis, result, element }: CardMenuProps): ReactNode {
  const name = `${useDataset().entry.name} ${title}`;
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
          </>
        )}
        <MenuSeparator />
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
