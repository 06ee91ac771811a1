import type { ReactNode } from "react";
import type { FileReceipt, ImportWarning } from "@/lib/dataset/receipt";
import { Notice } from "../ui/notice";
import { plural } from "../view/format";

/** Imports the named files again with a warning's fix or, if it has none, opens the mapping screen. */
export type ApplyFix = (files: readonly string[], warning: ImportWarning) => void;

/** Files that are read alike have the same warnings, which are shown and fixed together. */
function groupWarnings(files: readonly FileReceipt[]): { warning: ImportWarning; names: string[] }[] {
  const groups = new Map<string, { warning: ImportWarning; names: string[] }>();
  for (const { name, warnings } of files) {
    for (const warning of warnings) {
      const key = JSON.stringify([warning.message.replace(/\d[\d,]*/g, ""), warning.fix]);
      groups.set(key, {
        warning: groups.get(key)?.warning ?? warning,
        names: [...(groups.get(key)?.names ?? []), name],
      });
    }
  }
  return [...groups.values()];
}

export function ReceiptWarnings({ files, onFix }: { files: readonly FileReceipt[]; onFix?: ApplyFix }): ReactNode {
  return groupWarnings(files).map(({ warning, names }, at) => {
    const { message, fix, choose } = warning;
    return (
      <Notice caution key={at}>
        {files.length > 1 && <bdi className="font-medium">{names[0]}: </bdi>}
        {message}
        {names.length > 1 && ` The same goes for ${plural(names.length - 1, "more file")}.`}{" "}
        {(fix ?? choose) &&
          (onFix ? (
            <button className="link text-left underline" onClick={() => onFix(names, warning)}>
              {fix?.label ?? "Choose another column"}
            </button>
          ) : (
            "To change this, import the file again."
          ))}
      </Notice>
    );
  });
}
