import { FileQuestion } from "lucide-react";
import type { ReactNode } from "react";
import { REQUIREMENTS, type Requirement } from "@/lib/dataset/meta";
import { AddFileButton } from "../datasets/add-file";
import { CategorySourceButtons } from "../labelling/category-source";

export function MissingField({ field }: { field: Requirement }): ReactNode {
  return (
    <div className="flex h-full flex-col items-center justify-center gap-1 rounded-lg border border-dashed px-4 py-7 text-center">
      <FileQuestion size={20} className="mb-1 text-muted" aria-hidden />
      <p className="font-medium">This dataset has no {REQUIREMENTS[field].label}.</p>
      <p className="max-w-sm text-muted">{REQUIREMENTS[field].fix}</p>
      {(field === "category" || field === "group") && (
        <div className="mt-2 flex flex-wrap justify-center gap-2">
          <AddFileButton>Add a {field === "group" ? "list of accounts" : "labels file"}</AddFileButton>
          {field === "category" && <CategorySourceButtons />}
        </div>
      )}
    </div>
  );
}

/** The same message, in place of a whole page or tab. */
export function MissingPanel({ field }: { field: Requirement }): ReactNode {
  return (
    <div className="panel col-span-full p-5">
      <MissingField field={field} />
    </div>
  );
}
