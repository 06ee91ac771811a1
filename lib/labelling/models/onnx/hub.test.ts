import { createServer, type Server, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { afterEach, beforeEach, expect, test } from "vitest";
import { tinyClassifier } from "../../../testing/tiny-classifier";
import { InputError } from "../../../tweet/input-error";
import { download, type ModelCache, planDownload } from "./hub";

const NAME = "someone/tiny";
const ROUTE = `/${NAME}/resolve/main/`;

let server: Server;
let host: string;
let served: Record<string, Uint8Array>;
let requests: number;
/** Answers in place of the server when it returns true. */
let override: (method: string, path: string, response: ServerResponse) => unknown;
let kept: Map<string, Uint8Array>;
const cache: ModelCache = { get: async (key) => kept.get(key) ?? null, put: async (key, b) => void kept.set(key, b) };

beforeEach(async () => {
  [served, requests, override, kept] = [tinyClassifier(), 0, () => false, new Map()];
  server = createServer(({ method, url }, response) => {
    requests++;
    const path = url!.replace(ROUTE, "");
    if (override(method!, path, response)) return;
    const body = served[path];
    response.writeHead(body ? 200 : 404, { "content-length": body?.length ?? 0 }).end(body);
  });
  await new Promise<void>((resolve) => server.listen(0, "127.0.0.1", resolve));
  host = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
});

const stop = () => new Promise((resolve) => server.close(resolve).closeAllConnections());
afterEach(stop);

const fetchModel = async (name = NAME) => download(await planDownload(name, { host, cache }), { cache });

async function expectHttpError(attempt: Promise<unknown>, message: RegExp) {
  await expect(attempt).rejects.toThrow(message);
  await expect(attempt).rejects.toBeInstanceOf(InputError);
  expect(kept.size).toBe(0);
}

test("says the size, downloads with progress, and then needs no network", async () => {
  const size = Object.values(served).reduce((sum, bytes) => sum + bytes.length, 0);
  const plan = await planDownload(NAME, { host, cache });
  expect([plan.bytes, kept.size]).toEqual([size, 0]);
  const progress: number[][] = [];
  await download(structuredClone(plan), { cache, onProgress: (...step) => progress.push(step) });
  expect(progress.at(-1)).toEqual([size, size]);

  requests = 0;
  expect((await planDownload(NAME, { host, cache })).bytes).toBe(0);
  const files = await fetchModel();
  for (const path of Object.keys(served)) expect(await files(path)).toEqual(served[path]);
  expect([await files("onnx/model.onnx"), requests]).toEqual([null, 0]);
});

test("takes only the quantised weights where there are both", async () => {
  served["onnx/model_quantized.onnx"] = Uint8Array.of(1, 2, 3);
  const files = await fetchModel();
  expect([await files("onnx/model_quantized.onnx"), await files("model.onnx")]).toEqual([Uint8Array.of(1, 2, 3), null]);
});

test("fetches a model again when part of it was evicted", async () => {
  await fetchModel();
  kept.delete(`${NAME}/model.onnx`);
  expect(await (await fetchModel())("model.onnx")).toEqual(served["model.onnx"]);
});

test.each(["", "a/b/c", "../tiny", "a/b?c", "two words", "a/b..c"])(
  "refuses the name %j without a request",
  async (name) => {
    await expectHttpError(fetchModel(name), /owner\/model/);
    expect(requests).toBe(0);
  },
);

test.each([
  [404, /no model named/],
  [401, /no public model named/],
  [503, /error 503/],
])("explains status %i", async (status, message) => {
  override = (_, __, response) => response.writeHead(status).end();
  await expectHttpError(fetchModel(), message);
});

test.each(["model.onnx", "tokenizer.json"])("says how to export a model with no %s", async (path) => {
  delete served[path];
  await expectHttpError(fetchModel(), /optimum-cli/);
});

test("explains a hub that is down", async () => {
  await stop();
  await expectHttpError(fetchModel(), /cannot be reached/);
});

test.each<[string, (response: ServerResponse) => unknown]>([
  ["breaks", (response) => response.writeHead(200, { "content-length": 99 }).write("x", () => response.destroy())],
  ["ends early", (response) => response.writeHead(200).end("x")],
])("keeps nothing of a body that %s", async (_, answer) => {
  override = (method, path, response) => method === "GET" && path === "model.onnx" && (answer(response), true);
  await expectHttpError(fetchModel(), /interrupted/);
});

test("keeps nothing of a sign-in page", async () => {
  served["config.json"] = new TextEncoder().encode("<html>Sign in</html>");
  await expectHttpError(fetchModel(), /damaged/);
});

test("explains a full cache", async () => {
  const full = { ...cache, put: () => Promise.reject(new Error("quota")) };
  await expectHttpError(download(await planDownload(NAME, { host, cache }), { cache: full }), /could not be saved/);
});

test("a cancelled download is not an error, and keeps nothing", async () => {
  const controller = new AbortController();
  const plan = await planDownload(NAME, { host, cache });
  const attempt = download(plan, { cache, signal: controller.signal, onProgress: () => controller.abort() });
  await expect(attempt).rejects.toMatchObject({ name: "AbortError" });
  expect(kept.size).toBe(0);
});
