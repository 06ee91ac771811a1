import { Download, FileText } from "lucide-react";
import dynamic from "next/dynamic";
import { type ReactNode, useState } from "react";

const DIALOGS = {
  Report: { Icon: FileText, Shown: dynamic(() => import("./report-dialog").then((module) => module.ReportDialog)) },
  Export: { Icon: Download, Shown: dynamic(() => import("./export-dialog").then((module) => module.ExportDialog)) },
};

export function ExportButtons(): ReactNode {
  const [open, setOpen] = useState<string>();
  return Object.entries(DIALOGS).map(([name, { Icon, Shown }]) => (
    <div key={name} className="print:hidden">
      <button className="button" aria-label={name} onClick={() => setOpen(name)}>
        <Icon size={14} aria-hidden /> <span className="max-sm:hidden">{name}</span>
      </button>
      {open === name && <Shown onClose={() => setOpen(undefined)} />}
    </div>
  ));
}
