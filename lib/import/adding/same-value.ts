// Tells an edit from what a spreadsheet does to a cell that nobody touched.
import { MINUTE } from "../../tweet/zone";
import { CellType, type CellValue } from "../own-columns/cell-values";
import { unguard } from "../rows/own-export";

/** A text without the apostrophe of an export, and with its white space made uniform. */
export const plainText = (text: string): string => unguard(text).replace(/\s+/g, " ").trim();

/** What is left of a text after it has been saved in an encoding that lacks its characters, or read in the wrong one. */
export const asciiPart = (text: string): string => text.replace(/[^!->@-~]+/g, "");

export const mayBeGarbled = (text: string): boolean => /[?\ufffdÃÂâð]/.test(text);

/** Whether `shown` is `exact` with its last digits rounded or zeroed, as `1.23457E+18` may be. */
function isRounded(exact: string, shown: string): boolean {
  const [, mantissa, exponent] = /^[+-]?([\d.,]+)(e[+-]?\d+)?$/i.exec(shown) ?? [];
  if (mantissa === undefined) return false;
  const value = Number(shown.replace(",", "."));
  if (value === Number(exact)) return true;
  const digits = mantissa.replace(/\D/g, "").replace(/^0+/, "").length;
  const isLong = exact.replace(/\D/g, "").length > 10;
  // A spreadsheet shows at least this many digits, so a shorter number was typed.
  if (!isLong || (!exponent && (digits < 8 || !/[.,]|0$/.test(mantissa)))) return false;
  const isWhole = !exponent && !/[.,]/.test(mantissa);
  const precision = isWhole ? 15 : Math.min(Math.max(digits, 3), 15);
  return Math.abs(value - Number(exact)) <= Math.abs(value) * 10 ** (1 - precision);
}

export function isSameCell(stored: CellValue, given: CellValue): boolean {
  if (stored.text === given.text || plainText(stored.text) === plainText(given.text)) return true;
  if (stored.type === CellType.time && given.type === CellType.time) {
    const difference = stored.number - given.number;
    const unit = given.number % MINUTE === 0 ? MINUTE : 1000;
    return given.number % 1000 === 0 ? Math.abs(difference) < unit : difference === 0;
  }
  const isList = stored.type === CellType.list || stored.type === CellType.delimited;
  if (isList || given.type === CellType.list) return itemsOf(stored) === itemsOf(given);
  if (stored.number === given.number || isRounded(stored.text, given.text)) return true;
  if (/^(?:true|false)$/i.test(stored.text)) return stored.text.toLowerCase() === given.text.toLowerCase();
  return /[^\0-~]/.test(stored.text) && mayBeGarbled(given.text) && asciiPart(stored.text) === asciiPart(given.text);
}

function itemsOf({ text }: CellValue): string {
  return text.replace(/ *[;|\n] */g, "\n");
}
