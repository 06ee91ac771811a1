// Narrows an export to the columns that the user chose.
import { type Field, type FieldFacts, fieldsOf, findField, requireField } from "../dataset/fields";
import { INFERRED_FIELDS } from "../tweet/inferred";
import { InputError } from "../tweet/input-error";
import { EXPORTED_FIELDS, type ExportColumn, type ExportColumns, listOptionalFields } from "./export-columns";

/** The headers of the built-in fields. Words, domains and videos have none, as they follow from the text and links. */
const HEADERS = new Map<string, string>([
  ...EXPORTED_FIELDS.map(({ name, header }) => [name, header] as const),
  ["author", "screen_name"],
  ["hashtag", "hashtags"],
  ["mention", "mentions"],
  ["link", "urls"],
]);

function isIdentifying(field: Field): boolean {
  if (field.origin === "built-in") return field.declaration.identifying === true;
  return field.origin === "inferred" ? INFERRED_FIELDS[field.inference.task].identifying : field.origin === "file";
}

/** The fields that an export can have. A pseudonymised one has an identifying field only if it is among `included`. */
export function listExportableFields(facts: FieldFacts, included?: ReadonlySet<string>): Field[] {
  return fieldsOf(facts).filter(
    (field) =>
      (field.origin !== "built-in" || HEADERS.has(field.name)) &&
      (!included || !isIdentifying(field) || included.has(field.name)),
  );
}

function headerOf(field: Field, { own }: ExportColumns): string | undefined {
  if (field.origin === "file") return own.find((column) => column.field.key === field.key)?.header;
  if (field.origin === "model") return `label_${field.labelling.task}`;
  return field.origin === "inferred" ? INFERRED_FIELDS[field.inference.task].exportedAs : HEADERS.get(field.name);
}

/** `names` are fields or headers. `included` is given for a pseudonymised export. */
export function chooseColumns(
  facts: FieldFacts,
  columns: ExportColumns,
  names: readonly string[],
  included?: ReadonlySet<string>,
): ExportColumns {
  const all = [...columns.leading, ...columns.trailing, ...columns.own];
  const withHeader = (wanted: string | undefined): ExportColumn | undefined =>
    all.find(({ header }) => header === wanted);
  const resolve = (name: string): ExportColumn => {
    const builtIn = [...HEADERS].find(([, header]) => header === name)?.[0];
    const known = findField(facts, name) ?? (builtIn === undefined ? undefined : findField(facts, builtIn));
    const other = known ? undefined : withHeader(name);
    if (other) return other;
    const field = known ?? requireField(facts, name);
    if (included && isIdentifying(field) && !included.has(field.name)) {
      const isOptional = listOptionalFields(facts).includes(field);
      const advice = isOptional ? "Include it by name as well, or do not choose it." : "Do not choose it.";
      throw new InputError(`"${name}" may identify people, so a pseudonymised export leaves it out. ${advice}`);
    }
    const column = withHeader(headerOf(field, columns));
    if (!column)
      throw new InputError(`An export has no column for "${name}". Choose text or link, which it follows from.`);
    return column;
  };
  const chosen = [...new Set(names.map(resolve))];
  return { ...columns, own: columns.own.filter((column) => chosen.includes(column)), chosen };
}
