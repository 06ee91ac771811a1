import { type Command, Option } from "commander";
import type { SavedDataset } from "../import/adding/stored-batches";
import { type AddedPlan, type AdditionOptions, planAddition } from "../import/adding/plan-addition";
import type { InputFile } from "../import/containers/bytes";
import { fieldCalled } from "../import/mapping/field-names";
import { TABLE_FIELDS } from "../import/mapping/fields";
import { LIMITS } from "../import/limits";
import type { Choices } from "../import/planning/plan";
import { findColumn } from "../import/planning/plan-file";
import { planImport } from "../import/planning/plan-import";
import { InputError } from "../tweet/input-error";
import type { DateOrder } from "../tweet/times";
import { offsetAt } from "../tweet/zone";

export interface ReadingFlags {
  map?: string[];
  dateOrder?: DateOrder;
  sourceTz?: string;
  encoding?: string;
  html?: boolean;
  keepColumn?: string[];
  dropColumn?: string[];
}

export const collect = (value: string, earlier: string[] = []): string[] => [...earlier, value];

export function addReadingFlags(command: Command): Command {
  return command
    .optionsGroup("Reading files:")
    .option(
      "--map <field=column>",
      "read a field from this column, by name, number or JSON path; nothing after = for none",
      collect,
    )
    .option("--keep-column <column>", `keep this own column, even past the limit of ${LIMITS.ownColumns}`, collect)
    .option("--drop-column <column>", "leave this own column out", collect)
    .addOption(new Option("--date-order <order>", "how to read 03/04/2020").choices(["day-first", "month-first"]))
    .option("--source-tz <zone>", "default time zone, for times without an offset (default: UTC)")
    .option("--html", "read the texts as HTML, where that is not recognised")
    .option("--no-html", "keep tags in the texts as they are")
    .option("--encoding <name>", "encoding of the files, where it is not recognised");
}

function choicesOf(flags: ReadingFlags): Choices {
  const { map = [], keepColumn = [], dropColumn = [], dateOrder, sourceTz, encoding, html } = flags;
  const fields = map.map((pair) => {
    const [, name, column] = /^([^=]+)=(.*)$/s.exec(pair) ?? [];
    if (name === undefined) throw new InputError(`--map takes FIELD=COLUMN, such as text=message, not "${pair}".`);
    const field = fieldCalled(name);
    if (!field)
      throw new InputError(`"${name}" is not a field. The fields are ${Object.keys(TABLE_FIELDS).join(", ")}.`);
    return [field, column || null];
  });
  if (sourceTz) offsetAt(sourceTz, 0);
  const ownColumns = [...keepColumn, ...dropColumn].map((name): [string, boolean] => [
    name,
    !dropColumn.includes(name),
  ]);
  return { fields: Object.fromEntries(fields), ownColumns, dateOrder, zone: sourceTz, encoding, html };
}

/** Plans an import. The CLI cannot ask the user, so an ambiguity is an error that names the flag to resolve it. */
export async function planWithFlags(
  files: readonly InputFile[],
  flags: ReadingFlags,
  addition?: AdditionOptions & { dataset: SavedDataset },
): Promise<AddedPlan[]> {
  const choices = choicesOf(flags);
  const choicesFor = (): Choices => choices;
  const plans = await (addition
    ? planAddition(files, addition.dataset, { ...addition, choicesFor })
    : planImport(files, choicesFor));
  const tables = plans.flatMap(({ preview }) => (preview ? [preview.columns] : []));
  // A key of JSON may first appear after the records that were sampled.
  const onlyTables = plans.every(({ layout }) => layout?.kind !== "json");
  const ownColumns = onlyTables ? choices.ownColumns!.map(([name]) => name) : [];
  for (const column of [...Object.values(choices.fields ?? {}), ...ownColumns]) {
    if (column === null || tables.length === 0 || tables.some((columns) => findColumn(columns, column))) continue;
    throw new InputError(`No file has a column "${column}". The first has ${tables[0]!.slice(0, 30).join(", ")}.`);
  }
  for (const { name, question, mapping } of plans) {
    if (!question) continue;
    const column = mapping.text?.[0] ?? "COLUMN";
    const hint =
      question.about === "text"
        ? `--map ${/^[\w.]+$/.test(column) ? `text=${column}` : `"text=${column}"`}`
        : "--date-order day-first or --date-order month-first";
    const orLabels = addition && question.about === "text" ? " If it holds no new tweets, give --as labels." : "";
    throw new InputError(`${name}: ${question.message} Say which with ${hint}.${orLabels}`);
  }
  return plans;
}
