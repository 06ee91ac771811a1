// The Parquet types that hyparquet would change: it passes decimals and JSON numbers through floats, and gives days and
// times without a zone as instants in UTC.
import type { SchemaElement, SchemaTree } from "hyparquet";
import { isListLike, isMapLike } from "hyparquet/src/schema.js";
import { DAY } from "../../../tweet/zone";
import { parseLiteral } from "../json/python-literal";

export type Converter = (value: unknown) => unknown;

const PER_MILLISECOND = { MILLIS: 1, MICROS: 1e3, NANOS: 1e6 };

/** A big-endian integer in two's complement. */
function integerOf(bytes: Uint8Array): bigint {
  const unsigned = bytes.reduce((sum, byte) => (sum << 8n) | BigInt(byte), 0n);
  return BigInt.asIntN(bytes.length * 8, unsigned);
}

function decimalText(value: unknown, scale: number): string {
  const unscaled = value instanceof Uint8Array ? integerOf(value) : BigInt(value as number | bigint);
  const digits = String(unscaled < 0n ? -unscaled : unscaled).padStart(scale + 1, "0");
  const point = digits.length - scale;
  // Without its zeros, an id in a column such as DECIMAL(38,18) is a whole number.
  const fraction = digits.slice(point).replace(/0+$/, "");
  return `${unscaled < 0n ? "-" : ""}${digits.slice(0, point)}${fraction && "."}${fraction}`;
}

/** ISO 8601 without a zone, or null if the time is out of range. */
function clockText(time: Date): string | null {
  return Number.isNaN(time.getTime()) ? null : time.toISOString().slice(0, -1);
}

/** Removes a column's annotations, so that hyparquet gives its stored values, and returns their converter. */
function takeOver(element: SchemaElement, convert: Converter): Converter {
  delete element.converted_type;
  delete element.logical_type;
  return convert;
}

function leafConverter(element: SchemaElement): Converter | undefined {
  const { converted_type: converted, logical_type: logical } = element;
  const type = logical?.type ?? converted;
  if (type === "DECIMAL") {
    const scale = (logical?.type === "DECIMAL" ? logical.scale : element.scale) ?? 0;
    if (!(scale >= 0 && scale <= 100)) throw new Error(`a decimal has a scale of ${scale}`);
    return takeOver(element, (value) => decimalText(value, scale));
  }
  if (type === "DATE") return takeOver(element, (days) => clockText(new Date(Number(days) * DAY))?.split("T")[0]);
  if (type === "TIME" || type === "TIME_MILLIS" || type === "TIME_MICROS") {
    const unit = logical?.type === "TIME" ? logical.unit : type === "TIME_MILLIS" ? "MILLIS" : "MICROS";
    return takeOver(element, (time) =>
      clockText(new Date(Number(time) / PER_MILLISECOND[unit]))
        ?.split("T")[1]!
        .replace(".000", ""),
    );
  }
  if (type === "JSON") {
    return takeOver(element, (bytes) => {
      const text = new TextDecoder().decode(bytes as Uint8Array);
      const value = parseLiteral(text);
      return value === undefined ? text : value;
    });
  }
  // hyparquet would refuse the whole file for one such column.
  if (converted === "INTERVAL" || converted === "BSON") return takeOver(element, () => null);
  if (logical?.type === "TIMESTAMP" && !logical.isAdjustedToUTC) return (time) => clockText(time as Date);
  return undefined;
}

function objectConverter(converterFor: (key: string) => Converter | undefined): Converter {
  return (value) => {
    const object = value as Record<string, unknown>;
    for (const key of Object.keys(object)) {
      const convert = converterFor(key);
      if (convert) object[key] = convert(object[key]);
    }
    return object;
  };
}

function groupConverter(node: SchemaTree): Converter | undefined {
  const repeated = node.children[0]!;
  if (node.element.logical_type?.type === "VARIANT") return undefined;
  if (isListLike(node)) return prepareConverter(repeated.children[0] ?? repeated);
  if (isMapLike(node)) {
    const convert = prepareConverter(repeated.children[1]!);
    return convert && objectConverter(() => convert);
  }
  const converters = new Map(node.children.map((child) => [child.element.name, prepareConverter(child)]));
  return [...converters.values()].some(Boolean) ? objectConverter((key) => converters.get(key)) : undefined;
}

/**
 * Gives the function that corrects a value of this part of the schema, or undefined if none is needed. It changes the
 * schema's elements, and so must be called before any row is read.
 */
export function prepareConverter(node: SchemaTree): Converter | undefined {
  const convert = node.children.length > 0 ? groupConverter(node) : leafConverter(node.element);
  if (!convert) return undefined;
  const convertEach: Converter = (value) =>
    value === null || value === undefined ? null : Array.isArray(value) ? value.map(convertEach) : convert(value);
  return convertEach;
}
