import fc from "fast-check";
import { expect, test } from "vitest";
import { memoryFile, planFiles, recordImport } from "../../testing/import-files";
import { parseLiteral } from "../containers/json/python-literal";
import { SCANNED_BYTES } from "../planning/sampling";
import { conceptsOf, fieldCalled } from "./field-names";
import { guessMapping } from "./guess";

const idAt = (hour: number) => String(1896848085611870513n + BigInt(hour) * 15099494400000n);
const handleAt = (row: number) => ["reed_warden", "kiln7", "harbourmaster", "pier_notes", "sandbar"][row % 5]!;

/** For each field: the words of some of its names, and its value in a row. */
const COLUMNS: Record<string, [names: string[], value: (row: number) => string]> = {
  text: [["text", "full text", "tweet content", "post body"], (row) => `Note ${row} from the marsh #tides`],
  id: [["id", "tweet id", "status id", "id str"], idAt],
  time: [
    ["created at", "date", "published at", "timestamp"],
    (row) => new Date(1741078800000 + row * 3600000).toISOString(),
  ],
  author: [["user screen name", "author handle", "username"], handleAt],
  name: [["user display name", "author name", "full name"], (row) => `Person ${"ABCDE"[row % 5]}`],
  followers: [["user followers count", "author followers", "followers"], (row) => `${(row % 5) * 100}`],
  likes: [["like count", "likes", "metrics favorite count", "num likes"], (row) => `${row * 3}`],
  retweets: [["retweet count", "reposts", "stats retweets"], (row) => `${row * 2}`],
  replies: [["reply count", "replies", "comments count"], (row) => `${row + 2}`],
  reply_id: [
    ["in reply to status id", "parent id", "reply to tweet id"],
    (row) => (row % 4 === 1 ? idAt(row - 1) : ""),
  ],
  quote_author: [
    ["quoted user screen name", "quoted tweet author username"],
    (row) => (row % 4 === 2 ? handleAt(row + 1) : ""),
  ],
  language: [["lang", "language", "tweet language code"], () => "en"],
};
/** Columns that are named much like a field, and hold something else. */
const DECOYS: typeof COLUMNS = {
  a: [["collected at", "scraped date"], () => "2025-06-01T00:00:00Z"],
  b: [["user likes count", "avg likes"], (row) => `${(row % 5) + 7}`],
  c: [["user lang"], () => "de"],
  d: [["batch id", "search id"], () => "4"],
  e: [["text length"], (row) => `${30 + row}`],
};

const capitalise = (word: string) => word[0]!.toUpperCase() + word.slice(1);
const SPELLINGS: ((words: string[]) => string)[] = [
  (words) => words.join("_"),
  (words) => words.join("-"),
  (words) => words.join(""),
  (words) => words.join("_").toUpperCase(),
  (words) => words.map(capitalise).join(" "),
  (words) => words[0] + words.slice(1).map(capitalise).join(""),
  (words) =>
    words.length > 1 && /^(user|author|metrics|stats|quoted)$/.test(words[0]!)
      ? `${words[0]}.${words.slice(1).join("_")}`
      : words.join("_"),
];

const entries = Object.entries({ ...COLUMNS, ...DECOYS });
const layouts = fc
  .record({
    order: fc.shuffledSubarray(entries, { minLength: entries.length }),
    picks: fc.array(fc.nat(), { minLength: entries.length, maxLength: entries.length }),
    spell: fc.constantFrom(...SPELLINGS),
  })
  .map(({ order, picks, spell }) =>
    order.map(([field, [names, value]], at) => ({
      field,
      value,
      name: spell(names[picks[at]! % names.length]!.split(" ")),
    })),
  );
const ROWS = Array.from({ length: 24 }, (_, row) => row);

test("each field is found, however its column is named, spelled and placed", () => {
  fc.assert(
    fc.property(layouts, (layout) => {
      const sample = {
        columns: layout.map(({ name }) => name),
        rows: ROWS.map((row) => layout.map(({ value }) => value(row))),
      };
      const wanted = layout.filter(({ field }) => field in COLUMNS).map(({ field, name }) => [field, [name]]);
      expect(guessMapping(sample, null).mapping).toEqual(Object.fromEntries(wanted));
    }),
  );
});

test("the same tweets are read from JSON, however deep they lie", async () => {
  const wrappers = fc.array(fc.constantFrom("data", "page", "edges", "hits", "payload", "[]", "text"), {
    maxLength: 4,
  });
  await fc.assert(
    fc.asyncProperty(layouts, wrappers, async (layout, keys) => {
      const records = ROWS.map((row) =>
        Object.fromEntries(layout.map(({ name, value }) => [name, value(row) || null])),
      );
      const wrap = (inner: unknown, key: string) =>
        key === "[]" ? [inner] : key === "text" ? { log: JSON.stringify(inner) } : { cursor: "next", [key]: inner };
      const file = memoryFile("t.json", JSON.stringify(keys.reduce(wrap, records)));
      const { columns, receipt } = await recordImport(await planFiles([file]));
      expect(receipt).toMatchObject({ read: ROWS.length, kept: ROWS.length });
      expect(columns["tweets.id"]).toEqual(ROWS.map(idAt));
      expect(columns["tweets.likes"]).toEqual(ROWS.map((row) => row * 3));
    }),
    { numRuns: Number(process.env.FUZZ_RUNS ?? 30) },
  );
});

test("with names that say nothing, the link, the id, the time, the author and the text bear each other out", () => {
  const values = [COLUMNS.author![1], (row: number) => `${row}`, COLUMNS.time![1], idAt, COLUMNS.text![1]];
  const rows = ROWS.map((row) => [
    ...values.map((value) => value(row)),
    `https://x.com/${handleAt(row)}/status/${idAt(row)}`,
  ]);
  const { mapping, certainty } = guessMapping({ columns: ["aa", "bb", "cc", "dd", "ee", "ff"], rows }, null);
  expect(mapping).toEqual({ author: ["aa"], time: ["cc"], id: ["dd"], text: ["ee"], url: ["ff"] });
  expect(certainty).toBe("likely");
});

test.each(["csv", "jsonl", "json"])(
  "a column that is filled only at the end of a large file is judged there: %s",
  async (kind) => {
    const filler = "marsh ".repeat(500);
    const count = Math.ceil((SCANNED_BYTES * 1.5) / filler.length);
    const records = Array.from({ length: count }, (_, row) => ({
      text: filler + row,
      quote: row < count - 20 ? "" : idAt(row),
    }));
    const lines = records.map((record) => (kind === "csv" ? Object.values(record).join() : JSON.stringify(record)));
    const content =
      kind === "json" ? `[${lines.join(",")}]` : `${kind === "csv" ? "text,quote\n" : ""}${lines.join("\n")}\n`;
    const [plan] = await planFiles([memoryFile("t", content)]);
    expect(plan!.mapping.quote_id).toEqual(["quote"]);
  },
);

test.each([
  ["created_at", "time"],
  ["timestamp", "time"],
  ["screen_name", "author"],
  ["favorite_count", "likes"],
  ["retweet", "is_retweet"],
  ["rt_rt_count", "original_retweets"],
  ["toxicity", null],
])("--map takes %s for %s", (name, field) => expect(fieldCalled(name)).toBe(field));

test("any name can be read, and any Python literal is a value or nothing", () => {
  const pieces = fc.constantFrom(
    ..."User( datetime.datetime( array( dtype= id= < > ) ( [ ] { } ' , : 1 None".split(" "),
  );
  fc.assert(
    fc.property(fc.string({ unit: "binary" }), fc.array(pieces, { maxLength: 12 }), (name, parts) => {
      expect(conceptsOf(name).every((concept) => concept.length > 0)).toBe(true);
      expect(parseLiteral(`[${parts.join("")}]`) ?? []).toBeInstanceOf(Array);
    }),
  );
});
