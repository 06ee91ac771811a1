import { expect, onTestFinished, test } from "vitest";
import { GOOD_KEY, youtubeServer } from "../testing/youtube-server";
import { checkVideos } from "./check-videos";

const IDS = Array.from({ length: 120 }, (_, index) => `video${index}`);

async function serve(quota?: number) {
  const server = await youtubeServer(
    {
      video0: "processed",
      video1: "uploaded",
      video2: "deleted",
      video3: "rejected",
      video4: "failed",
      video119: "processed",
    },
    quota,
  );
  onTestFinished(async () => void (await server.close()));
  return server;
}

test("asks for 50 ids a call, and counts missing, deleted, rejected and failed videos as unavailable", async () => {
  const { api, calls } = await serve();
  const progress: number[] = [];
  const { statuses, error } = await checkVideos(IDS, {
    key: GOOD_KEY,
    api,
    onProgress: (checked) => progress.push(checked),
  });
  expect(error).toBeNull();
  expect(calls.map(({ ids }) => ids.length)).toEqual([50, 50, 20]);
  expect(progress).toEqual([50, 100, 120]);
  expect(IDS.filter((id) => statuses.get(id) !== "unavailable")).toEqual(["video0", "video1", "video119"]);
  expect(calls.filter(({ url }) => url.includes(GOOD_KEY))).toEqual([]);
});

test("a bad key leaves every video unknown", async () => {
  const { api } = await serve();
  expect(await checkVideos(IDS, { key: "wrong", api })).toEqual({
    statuses: new Map(),
    error: expect.stringContaining("does not accept this key"),
  });
  expect((await checkVideos(IDS, { key: "clé avec espace", api })).error).toContain("not an API key");
});

test("an exhausted quota keeps the earlier results", async () => {
  const { statuses, error } = await checkVideos(IDS, { key: GOOD_KEY, api: (await serve(1)).api });
  expect([...statuses.keys()]).toEqual(IDS.slice(0, 50));
  expect(error).toContain("quota is used up");
});

test("a network failure keeps the earlier results", async () => {
  const { api, close } = await youtubeServer({});
  const { statuses, error } = await checkVideos(IDS, { key: GOOD_KEY, api, onProgress: () => void close() });
  expect(statuses.size).toBe(50);
  expect(error).toContain("could not be reached");
});

test("some other page's 200 does not make the videos unavailable", async () => {
  const { statuses, error } = await checkVideos(IDS, { key: GOOD_KEY, api: `${(await serve()).origin}/login` });
  expect(statuses.size).toBe(0);
  expect(error).toContain("unexpected response");
});

test("cancelling stops the calls, and is no error", async () => {
  const { api, calls } = await serve();
  const stop = new AbortController();
  const { statuses, error } = await checkVideos(IDS, {
    key: GOOD_KEY,
    api,
    signal: stop.signal,
    onProgress: () => stop.abort(),
  });
  expect([statuses.size, calls.length, error]).toEqual([50, 1, null]);
});
