export type Value = string | number | boolean | null;
export type Row = Record<string, Value>;

/** A piece of SQL and the values that its `?` marks stand for. */
export class Sql {
  constructor(
    readonly text: string,
    readonly values: readonly string[] = [],
  ) {}
}

/**
 * Builds SQL from a template. Strings are always bound as parameters. Numbers must be whole, and are written out, so
 * that the planner sees their type and can skip blocks by them.
 */
export function sql(pieces: TemplateStringsArray, ...parts: (Sql | string | number)[]): Sql {
  let text = pieces[0]!;
  const values: string[] = [];
  parts.forEach((part, index) => {
    if (typeof part === "string") {
      text += "?";
      values.push(part);
    } else if (typeof part === "number") {
      if (!Number.isSafeInteger(part)) throw new RangeError(`${part} is not a whole number`);
      text += part < 0 ? `(${part})` : part;
    } else {
      text += part.text;
      values.push(...part.values);
    }
    text += pieces[index + 1]!;
  });
  return new Sql(text, values);
}

/** The name of one of Tweetlens's own tables or columns. Never pass users' text to it. */
export function named(name: string): Sql {
  if (!/^[a-z_][a-z\d_.]*$/.test(name)) throw new RangeError(`"${name}" is not a valid identifier`);
  return new Sql(name);
}

export function joined(
  parts: readonly (Sql | string | number)[],
  separator: ", " | " AND " | " OR " | " UNION ALL " | " UNION " | " INTERSECT " | " + " | " " = ", ",
): Sql {
  const pieces = parts.map((part) => sql`${part}`);
  return new Sql(
    pieces.map((piece) => piece.text).join(separator),
    pieces.flatMap((piece) => piece.values),
  );
}
