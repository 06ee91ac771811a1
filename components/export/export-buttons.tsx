import { Download, FilePlus2, FileText } from "lucide-react";
import dynamic from "next/dynamic";
import { useRouter } from "next/navigation";
import { type ReactNode, useState } from "react";
import { Menu, MenuItem } from "../ui/menu";
import { useDataset } from "../view/dataset-context";
import { plural } from "../view/format";
import { useHref } from "../view/url-state";
import { addToReport } from "./card-actions";
import { useShownCards } from "./shown-cards";

const ExportDialog = dynamic(() => import("./export-dialog").then((module) => module.ExportDialog));

function ReportItems(): ReactNode {
  const dataset = useDataset();
  const router = useRouter();
  const href = useHref();
  const cards = useShownCards();
  return (
    <>
      {cards.length > 0 && (
        <MenuItem icon={FilePlus2} onSelect={() => addToReport(cards, dataset)}>
          Add this page’s {plural(cards.length, "card")}
        </MenuItem>
      )}
      <MenuItem icon={FileText} onSelect={() => router.push(href("/report"))}>
        Open the report
      </MenuItem>
    </>
  );
}

export function ExportButtons(): ReactNode {
  const [exporting, setExporting] = useState(false);
  return (
    <>
      <Menu
        trigger={
          <button className="button print:hidden" aria-label="Report">
            <FileText size={14} aria-hidden /> <span className="max-sm:hidden">Report</span>
          </button>
        }
      >
        <ReportItems />
      </Menu>
      <button className="button print:hidden" aria-label="Export" onClick={() => setExporting(true)}>
        <Download size={14} aria-hidden /> <span className="max-sm:hidden">Export</span>
      </button>
      {exporting && <ExportDialog onClose={() => setExporting(false)} />}
    </>
  );
}
