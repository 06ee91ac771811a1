import { parseLiteral } from "./python-literal";

/** A string, which is skipped, or a number that a double may not hold. */
const STRING_OR_LARGE_NUMBER =
  /"[^"\\]*(?:\\.[^"\\]*)*"|(?<![\d.-])(-?\d{16,}(?:\.\d+)?(?![\d.eE])|\d(?:\.\d+)?[eE]\+?(?:1[5-9]|[2-9]\d)(?!\d))/g;

/** Parses JSON, or gives undefined. With `exactly`, a number that a double may not hold comes back as its digits. */
export function parseJson(text: string, exactly: boolean): unknown {
  try {
    return JSON.parse(
      exactly ? text.replace(STRING_OR_LARGE_NUMBER, (all, number) => (number ? `"${number}"` : all)) : text,
    );
  } catch {
    // What Python prints for a dict, or writes for NaN; or a line that kept its comma from an array.
    return parseLiteral(text.trim().replace(/^\ufeff|,$/g, ""));
  }
}
