import { once } from "node:events";
import { type IncomingMessage, createServer, request } from "node:http";
import type { AddressInfo } from "node:net";
import { text } from "node:stream/consumers";
import { afterAll, expect, test } from "vitest";
import { withAccessControl } from "./guard";

const TOKEN = "a-token-for-these-tests";

async function serverWith(token?: string) {
  const server = createServer(withAccessControl((_, response) => response.end("inside"), token)).listen(0, "127.0.0.1");
  afterAll(() => void server.close());
  await once(server, "listening");
  const { port } = server.address() as AddressInfo;
  return async (path: string, headers: Record<string, string> = {}) => {
    const asked = request({
      host: "127.0.0.1",
      port,
      path,
      agent: false,
      headers: { host: "localhost:3000", ...headers },
    });
    const [response] = (await once(asked.end(), "response")) as [IncomingMessage];
    return { status: response.statusCode, headers: response.headers, body: await text(response) };
  };
}
const open = await serverWith();
const locked = await serverWith(TOKEN);

test.each([
  [{}, 200],
  [{ host: "127.0.0.1:8080" }, 200],
  [{ host: "[::1]:3000", origin: "http://[::1]:3000" }, 200],
  [{ "sec-fetch-site": "same-origin" }, 200],
  [{ host: "other.example" }, 403],
  [{ host: "127.0.0.1.other.example" }, 403],
  [{ host: "other.example@localhost" }, 403],
  [{ origin: "http://other.example" }, 403],
  [{ origin: "http://localhost:3001" }, 403],
  [{ origin: "null" }, 403],
  [{ "sec-fetch-site": "cross-site", "sec-fetch-dest": "image" }, 403],
  [{ "sec-fetch-site": "same-site", "sec-fetch-dest": "document" }, 403],
])("with no token, the API answers %j with %i", async (headers, status) =>
  expect((await open("/api/dataset", headers)).status).toBe(status),
);

test("another site may link to a page", async () =>
  expect((await open("/overview", { "sec-fetch-site": "cross-site", "sec-fetch-dest": "document" })).body).toBe(
    "inside",
  ));

test("a program sends the token in a header, with any host name", async () => {
  const status = async (headers: Record<string, string>, path = "/api/dataset") =>
    (await locked(path, { host: "lab.example", ...headers })).status;
  expect(await status({ authorization: `Bearer ${TOKEN}` })).toBe(200);
  expect(await status({ authorization: `Bearer ${TOKEN}`, origin: "http://other.example" })).toBe(403);
  expect(await status({ authorization: `Bearer ${TOKEN}x` })).toBe(401);
  expect(await status({})).toBe(401);
  expect(await status({}, `/api/dataset?token=${TOKEN}`)).toBe(401);
});

test("a browser is asked for the token once, then continues to the requested page", async () => {
  const asked = await locked('/words?search="><b>&token=wrong');
  expect(asked.status).toBe(401);
  expect(asked.body).toContain('value="&quot;&gt;&lt;b&gt;"');
  expect(asked.body).toContain("Incorrect token");

  const { headers } = await locked(`//words?search=rain&token=${TOKEN}`);
  expect(headers.location).toBe("/words?search=rain");
  expect(headers["set-cookie"]![0]).toMatch(/HttpOnly; SameSite=Lax$/);
  expect(headers["set-cookie"]![0]).not.toContain(TOKEN);
  expect((await locked("/api/dataset", { cookie: `a=b; ${headers["set-cookie"]![0]!.split(";")[0]}` })).body).toBe(
    "inside",
  );
});
