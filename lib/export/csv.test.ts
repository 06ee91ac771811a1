import { expect, test } from "vitest";
import { toCsv } from "./csv";

test("cells are quoted where they must be, and missing values are empty", () => {
  expect(
    toCsv(
      ["a", "b"],
      [
        { a: 'say "hi", twice\n', b: null },
        { a: -5, b: true },
      ],
    ),
  ).toBe('a,b\r\n"say ""hi"", twice\n",\r\n-5,true\r\n');
});

test.each(["=1+1", "+1", "-1", "@SUM(A1)", " =1", "＝1"])(
  "%s cannot become a formula, as a cell or as a heading",
  (text) => {
    expect(toCsv([text], [{ [text]: text }])).toBe(`'${text}\r\n'${text}\r\n`);
  },
);
