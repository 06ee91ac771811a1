// Fields that Tweetlens works out after the import. They stand beside what the files state, and never replace it.

export interface InferredField {
  label: string;
  /** The built-in field whose codes it uses. */
  codes: "language" | "country";
  /** Its column in an export and in the reader. */
  exportedAs: `inferred_${string}`;
  /** Goes with every result that reads the field. */
  note: string;
  /** It comes from an identifying field, so a pseudonymised export leaves it out. */
  identifying: boolean;
}

export const INFERRED_FIELDS = {
  detected_language: {
    label: "Language (inferred)",
    codes: "language",
    exportedAs: "inferred_language",
    note: "Where the files state no language, it is inferred from the text, and unknown when in doubt.",
    identifying: false,
  },
  profile_country: {
    label: "Profile country (inferred)",
    codes: "country",
    exportedAs: "inferred_country",
    note:
      "Profile countries are inferred from the location that authors write in their profiles, and unknown when in " +
      "doubt. They do not say where a tweet was posted.",
    identifying: true,
  },
} as const satisfies Record<string, InferredField>;

export type InferredName = keyof typeof INFERRED_FIELDS;

export const INFERRED_NAMES = Object.keys(INFERRED_FIELDS) as InferredName[];

export function isInferred(name: string): name is InferredName {
  return Object.hasOwn(INFERRED_FIELDS, name);
}
