import { mkdtempSync, readdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import fc from "fast-check";
import { afterAll, expect, test } from "vitest";
import { localContext, isComputation } from "../analyses/computation";
import { NO_FILTER, filterSchema } from "../query/filter/filter";
import { ANALYSES } from "../analyses/registry";
import { select } from "../query/select";
import { sql } from "../dataset/sql";
import { fromStoredJson, toStoredJson } from "../ml/stored-json";
import type { DatasetStore } from "../node/dataset-store";
import { findAttachments, openFileStore } from "../node/file-store";
import { sealed } from "../node/write-dataset";
import { FILES, FILTERS, paramsFor } from "../testing/comparison";
import { type TextFiles, floodFiles, importInto, outcomeOf } from "../testing/engines";
import { type Ask, FROM_TOTALS, checkAgainstReference, questions } from "../testing/reference";
import { REFERENCE_FILES } from "../testing/reference-tweets";
import { createHandlers } from "./api";
import { Service, type ServiceLimits, DEFAULT_LIMITS } from "./service";

const folder = mkdtempSync(join(tmpdir(), "tweetlens-"));
afterAll(() => rmSync(folder, { recursive: true, force: true }));
const never = new AbortController().signal;

async function storeOf(name: string, files: TextFiles) {
  const path = join(folder, `${name}.duckdb`);
  await sealed(path, (writer) => importInto(writer, files));
  return openFileStore([path]);
}

async function clientOf(store: DatasetStore, limits: Partial<ServiceLimits> = {}) {
  const service = new Service(store, { ...DEFAULT_LIMITS, ...limits });
  const api = await createHandlers(service);
  const request = (path: string, body?: BodyInit) =>
    new Request(`http://localhost/${path}`, { method: body === undefined ? "GET" : "POST", body });
  return {
    service,
    async ask(path: string, body?: object | string) {
      const sent = typeof body === "object" ? JSON.stringify(body) : body;
      const response = await api.analysis(request(path, sent), path.split("?")[0]!);
      return { status: response.status, ...(await response.json()) };
    },
    async act(name: string, body: object = {}) {
      const response = await api.action(request(name, body instanceof FormData ? body : toStoredJson(body)), name);
      const events = (await response.text()).trim().split("\n").map(fromStoredJson) as Record<string, unknown>[];
      return { ...events.at(-1), pieces: events.flatMap(({ piece }) => piece ?? []) } as Record<string, unknown>;
    },
  };
}

const flood = await storeOf("flood", floodFiles());
const sampleHome = await storeOf("sample", FILES);
const small = await clientOf(flood);
const sample = await clientOf(sampleHome);
await sample.act("label");
const direct = await sampleHome.open();
const untimed = (value: unknown) => toStoredJson(value).replace(/,"seconds":[\d.e-]+/g, "");

test.each(ANALYSES.map((analysis) => [analysis.name, analysis] as const))(
  "%s gives over the API, to several clients at once, what it gives directly",
  async (name, analysis) => {
    const params = analysis.params.parse(paramsFor(analysis));
    const filters = [FILTERS[0]!, FILTERS[2]!, FILTERS[6]!];
    const answers = await Promise.all(filters.map((filter) => sample.ask(name, { filter, params })));
    for (const [at, { status, error, ...result }] of answers.entries()) {
      const expected = await outcomeOf(direct, analysis, params, filters[at]);
      expect(status).toBe(typeof expected === "string" ? 400 : 200);
      expect(untimed(error ?? result)).toBe(untimed(expected));
    }
    if (!isComputation(analysis)) return;
    // A page draws from all of the output, so nothing in it may be lost as JSON.
    const output = await analysis.compute(localContext(await select(direct, NO_FILTER)), params);
    expect(fromStoredJson(toStoredJson(output))).toEqual(output);
    expect(untimed((await sample.act("compute", { name, params })).result)).toBe(untimed(output));
  },
);

test("for random filter trees, the API equals a plain reference", async () => {
  const client = await clientOf(await storeOf("reference", REFERENCE_FILES));
  const overApi: Ask = ({ name }, params, filter) => client.ask(name, { filter, params });
  const unlabelled = questions.filter((question) => !/sentiment|emotion/.test(JSON.stringify(question)));
  await fc.assert(
    fc.asyncProperty(unlabelled, async (question) => void (await checkAgainstReference(overApi, question))),
    { numRuns: 15, examples: FROM_TOTALS },
  );
  const { rows } = await client.ask(
    "aggregate?by=checked&by=type&measure=sum:likes&where=likes>=2500&where=checked=no",
  );
  expect(rows).toMatchObject([
    { group: false, series: "original" },
    { group: false, series: "retweet", value: null },
  ]);
});

test("parameters may be in the URL, as they are on the command line", async () => {
  expect((await small.ask("top-hashtags?category=donations&top=1")).rows).toMatchObject([{ hashtag: "Help", uses: 2 }]);
  expect((await small.ask("count?search=';DROP TABLE tweets;--")).rows).toMatchObject([{ tweets: 0 }]);
  for (const name of ["q", "query"])
    expect((await small.ask(`count?${name}=river -from:ben`)).rows).toMatchObject([{ tweets: 2 }]);
});

test("a search is saved for every client, unless it does not suit the dataset", async () => {
  const client = await clientOf(await storeOf("searched", floodFiles()));
  await client.act("change-searches", { save: { name: "Aid", query: "donate" } });
  expect((await client.act("change-searches", { save: { name: "Odd", query: "stance:for" } })).error).toContain(
    "stance",
  );
  expect((await client.ask("saved-searches")).rows).toMatchObject([{ name: "Aid", tweets: 3 }]);
  await client.act("change-searches", { remove: "Aid" });
  expect((await client.ask("saved-searches")).rows).toEqual([]);
});

test.each([
  ["nothing", undefined, 404, /not an analysis/],
  ["summary?auther=ana", undefined, 400, /"auther" is not a parameter/],
  ["summary?from=May", undefined, 400, /Invalid start date: "May"/],
  ["summary", { filter: { auther: ["ana"] } }, 400, /auther/],
  ["summary", { sql: "SELECT 1" }, 400, /sql/],
  ["top-words", { params: { top: 0 } }, 400, /Invalid "top"/],
  ["top-words", { params: { path: "x" } }, 400, /path/],
  ["summary", "{", 400, /not valid JSON/],
  ["summary", { filter: { search: "a".repeat(2e6) } }, 413, /larger than 1 MB/],
  ["tone", {}, 400, /no sentiment labels/],
])("%s refuses what is wrong (%#)", async (path, body, status, message) =>
  expect(await small.ask(path, body)).toEqual({ status, error: expect.stringMatching(message) }),
);

test("a response is limited in rows and bytes", async () => {
  expect((await (await clientOf(sampleHome, { maxRows: 100 })).ask("top-words?top=500")).error).toMatch(
    /more than 100 rows/,
  );
  expect((await (await clientOf(sampleHome, { maxBytes: 5000 })).ask("top-words?top=500")).error).toMatch(
    /larger than/,
  );
});

const ENDLESS = sql`SELECT count(*) FROM range(${1e15}) r WHERE hash(r.range) = 0`;

test("a query is stopped when it times out or its client disconnects, and its slot is freed", async () => {
  const hasty = await clientOf(flood, { concurrency: 1 });
  await hasty.ask("count");
  hasty.service.limits.seconds = 0.1;
  await expect(hasty.service.withEngine({}, never, (engine) => engine.query(ENDLESS))).rejects.toMatchObject({
    status: 504,
  });
  hasty.service.limits.seconds = 1000;

  const gone = new AbortController();
  const left = hasty.service.withEngine({}, gone.signal, (engine) => {
    const running = engine.query(ENDLESS);
    gone.abort(new Error("gone"));
    return running;
  });
  await expect(left).rejects.toThrow("gone");
  expect((await hasty.ask("count")).rows).toMatchObject([{ tweets: 8 }]);
});

test("a long job samples or refuses a selection that is too large, and says so", async () => {
  const tight = await clientOf({
    ...sampleHome,
    open: async (...given) => ({ ...(await sampleHome.open(...given)), maxFetchedTweets: 1000 }),
  });
  expect((await tight.ask("recurring-topics?all-words=1")).notes.join()).toMatch(
    /a random [\d,]+ of the 3,00\d tweets/,
  );
  expect((await tight.ask("coordination")).error).toMatch(/at most 1,000 tweets/);
  expect((await tight.act("export", { format: "csv" })).error).toMatch(/at most 1,000 tweets/);
  expect((await tight.act("export", { format: "csv", sample: { size: 400, seed: 1 } })).result).toMatchObject({
    tweets: 400,
  });
});

test("an engine with an expired session is replaced at once, and a broken one at the next request", async () => {
  let opened = 0;
  let fault = { engine: 0, message: "" };
  const client = await clientOf({
    ...flood,
    isSessionExpired: (error) => (error as Error).message === "expired",
    async open(...given) {
      const engine = await flood.open(...given);
      const own = ++opened;
      return {
        ...engine,
        query: (query) => (fault.engine === own ? Promise.reject(new Error(fault.message)) : engine.query(query)),
      };
    },
  });
  const status = async () => (await client.ask("top-words")).status;
  await status();
  fault = { engine: opened, message: "expired" };
  expect(await status()).toBe(200);
  fault = { engine: opened, message: "broken" };
  expect([await status(), await status()]).toEqual([500, 200]);
});

test("an export is streamed in chunks", async () =>
  expect(
    (
      (await small.act("export", { format: "txt", filter: filterSchema.parse({ author: ["ben"] }) })).pieces as string[]
    ).join(""),
  ).toBe("103\n106\n"));

test("what is added is seen at once and after a restart, but never with other tweets of the same name", async () => {
  const store = await storeOf("growing", floodFiles());
  const path = join(folder, "growing.duckdb");
  const client = await clientOf(store);
  const form = (text: string) => {
    const body = new FormData();
    body.append("file", new Blob([text]), "../more.csv");
    return body;
  };
  const categories = async ({ ask }: typeof client) => (await ask("count?category=calm")).rows[0].tweets;
  expect(await categories(client)).toBe(0);
  expect((await client.act("add-files", form("nothing useful"))).status).toBe(400);
  const refusal = await client.act("add-files", form("id,text\n999,Snow\n"));
  expect([refusal.status, JSON.stringify(refusal)]).toEqual([400, expect.stringContaining("--add")]);
  await client.act("add-files", form("id,label\n107,calm\n"));
  expect(await categories(client)).toBe(1);
  expect(readdirSync(`${path}.additions`)).toHaveLength(1);
  expect(await categories(await clientOf(await openFileStore([path, ...(await findAttachments(path))])))).toBe(1);

  await storeOf(
    "growing",
    floodFiles().map(({ name, text }) => ({ name, text: String(text).replace("blankets", "blankits") })),
  );
  expect(await findAttachments(path)).toEqual([]);
});

test("labels from a page must fit the dataset, and only one change runs at a time", async () => {
  const labelling = {
    task: "lda",
    labels: ["a"],
    multiple: false,
    model: "m",
    version: "1",
    languages: null,
    trained_on: null,
    test_scores: [],
  };
  const keep = (keys: number[], label: number) =>
    small.act("keep-labels", {
      given: {
        labelling,
        keys: Int32Array.from(keys),
        labels: Int32Array.from(keys, () => label),
        scores: new Float32Array(keys.length),
      },
    });
  expect((await keep([1, 1], 0)).error).toMatch(/ascending order/);
  expect((await keep([1], 1)).error).toMatch(/a valid label index/);
  expect((await keep([8], 0)).error).toMatch(/no tweet with that key/);
  await small.service.change(never, async () => expect((await keep([1], 0)).status).toBe(409));
  await keep([1, 7], 0);
  expect((await small.ask("count?category-from=lda&category=a")).rows).toMatchObject([{ tweets: 2 }]);
  expect((await small.ask("count?category=a")).rows).toMatchObject([{ tweets: 0 }]);
});
