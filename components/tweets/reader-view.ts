// How the reader shows its tweets. This lives in the URL, beside the parameters of the analysis.
import { z } from "zod";
import { type Field, fieldsOf, findField } from "@/lib/dataset/fields";
import { listParam } from "@/lib/query/list-param";
import { useDataset } from "../view/dataset-context";
import { isFeatured } from "../view/fields";
import { useControls } from "../view/url-state";

const viewSchema = z.object({
  table: z.boolean().default(false),
  labels: z.boolean().default(false),
  column: listParam("The table's columns"),
});
type View = z.output<typeof viewSchema>;

const USUAL_COLUMNS = ["text", "author", "time", "likes", "retweets", "type", "category"];
const MAX_USUAL_OWN_COLUMNS = 2;

export function useReaderView(): [View, (change: Partial<View>) => void] {
  return useControls("tweets", viewSchema, {});
}

/** The fields that the table shows. An export starts from the same. */
export function useTableColumns(): Field[] {
  const { facts } = useDataset();
  const [{ column }] = useReaderView();
  const fields = fieldsOf(facts);
  const chosen = [...new Set(column.flatMap((name) => findField(facts, name) ?? []))];
  if (chosen.length > 0) return chosen;
  return [
    ...USUAL_COLUMNS.flatMap((name) => fields.find((field) => field.name === name) ?? []),
    ...fields.filter(isFeatured).slice(0, MAX_USUAL_OWN_COLUMNS),
  ];
}
