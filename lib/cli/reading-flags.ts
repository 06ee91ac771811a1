import { type Command, Option } from "commander";
import type { InputFile } from "../import/containers/bytes";
import { TABLE_FIELDS, fieldCalled } from "../import/formats/fields";
import type { Choices, FilePlan } from "../import/planning/plan";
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
}

export const collect = (value: string, earlier: string[] = []): string[] => [...earlier, value];

export function addReadingFlags(command: Command): Command {
  return command
    .optionsGroup("Reading files:")
    .option(
      "--map <field=column>",
      "read a field from this column, by name or number; nothing after = for none",
      collect,
    )
    .addOption(new Option("--date-order <order>", "how to read 03/04/2020").choices(["day-first", "month-first"]))
    .option("--source-tz <zone>", "time zone of times that name none (default: UTC)")
    .option("--encoding <name>", "encoding of the files, where it is not recognised");
}

function choicesOf({ map = [], dateOrder, sourceTz, encoding }: ReadingFlags): Choices {
  const fields = map.map((pair) => {
    const [, name, column] = /^([^=]+)=(.*)$/s.exec(pair) ?? [];
    if (name === undefined) throw new InputError(`--map takes FIELD=COLUMN, such as text=message, not "${pair}".`);
    const field = fieldCalled(name);
    if (!field)
      throw new InputError(`"${name}" is not a field. The fields are ${Object.keys(TABLE_FIELDS).join(", ")}.`);
    return [field, column || null];
  });
  if (sourceTz) offsetAt(sourceTz, 0);
  return { fields: Object.fromEntries(fields), dateOrder, zone: sourceTz, encoding };
}

/** Plans an import. With nobody to ask, an open question is an error that names the flag to answer it with. */
export async function planWithFlags(files: readonly InputFile[], flags: ReadingFlags): Promise<FilePlan[]> {
  const choices = choicesOf(flags);
  const plans = await planImport(files, () => choices);
  const tables = plans.flatMap(({ preview }) => (preview ? [preview.columns] : []));
  for (const column of Object.values(choices.fields ?? {})) {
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
    throw new InputError(`${name}: ${question.message} Say which with ${hint}.`);
  }
  return plans;
}
