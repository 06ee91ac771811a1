import type { ReactNode } from "react";
import { REQUIREMENTS, type Requirement } from "@/lib/dataset/meta";
import { AddFileButton } from "../datasets/add-file";
import { CategorySourceButtons } from "../labelling/category-source";

/** Says which field the dataset lacks, and how to add it. */
export function MissingField({ field }: { field: Requirement }): ReactNode {
  return (
    <>
      <p className="text-muted">
        This dataset has no {REQUIREMENTS[field].label}. {REQUIREMENTS[field].fix}
      </p>
      {(field === "category" || field === "group") && (
        <div className="flex flex-wrap gap-2">
          <AddFileButton>Add a {field === "group" ? "list of accounts" : "labels file"}</AddFileButton>
          {field === "category" && <CategorySourceButtons />}
        </div>
      )}
    </>
  );
}

/** The same message, in place of a whole page or tab. */
export function MissingPanel({ field }: { field: Requirement }): ReactNode {
  return (
    <div className="col-span-full grid gap-3">
      <MissingField field={field} />
    </div>
  );
}
