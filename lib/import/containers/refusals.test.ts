import { expect, test } from "vitest";
import { refusalOf } from "./refusals";

const refusalOfText = (start: string) => refusalOf(Buffer.from(start, "latin1"));

test.each([
  ["7z archive", "7z\xbc\xaf\x27\x1c"],
  ["RAR archive", "Rar!\x1a\x07\x01\0"],
  ["LZ4", "\x04\x22\x4d\x18\x64"],
  ["LZMA", "\x5d\0\0\x80\0\xff\xff\xff\xff\xff\xff\xff\xff\0\x3d"],
  ["RDS", "X\n\0\0\0\x02\0\x03\x06\x01"],
  ["RDS", "A\n3\n262913\n197888\n"],
  ["RData", "RDX2\nX\n\0\0\0\x02"],
  ["Feather", "ARROW1\0\0\xff\xff\xff\xff"],
  ["Feather", "FEA1\0\0\0\0"],
  ["Arrow stream", "\xff\xff\xff\xff\xa8\x01\0\0\x10\0\0\0"],
  ["Stata", "<stata_dta><header>"],
  ["Stata", "\x72\x02\x01\0\x03\0"],
  ["SPSS", "$FL2@(#) SPSS DATA FILE"],
  ["BSON", "\x2a\x0b\0\0\x07_id\0"],
  // A document of 640 bytes starts like a pickle.
  ["BSON", "\x80\x02\0\0\x02created_at\0"],
  ["pickle", "\x80\x04\x95\x10\0\0\0"],
  ["pickle", "(lp0\n(dp1\n"],
  ["write-ahead log", "\x37\x7f\x06\x82\0\x2d\xe2\x18"],
])("%s is named", (name, start) => {
  expect(refusalOfText(start)).toContain(name);
});

test("text that starts like one of them is not refused", () => {
  for (const text of ["X\nRain\n", "A\n2\n3\n", "RDX2,text\n", "FEA1,text\n", "id\ttext\n", "7z,text\n"]) {
    expect(refusalOfText(text)).toBeUndefined();
    expect(refusalOf(Buffer.from(text, "utf16le"))).toBeUndefined();
    expect(refusalOf(Buffer.from(text, "utf16le").swap16())).toBeUndefined();
  }
});
