// The transport that browsers use, against a server on the loopback interface.
import http from "node:http";
import { afterAll, beforeAll, expect, test } from "vitest";
import * as $ from "../../../src/runtime/index.ts";
import * as context from "../../../src/std/context/index.ts";
import * as io from "../../../src/std/io/index.ts";
import { sendByFetch } from "../../../src/std/net/http/client/by-fetch.ts";
import { Header, NewRequest, NewRequestWithContext } from "../../../src/std/net/http/index.ts";
import * as strings from "../../../src/std/strings/index.ts";

const server = http.createServer((request, response) => {
  response.writeHead(201, { "x-seen": `${request.method} ${request.headers["x-sent"]}` });
  if (request.url === "/endless") response.write("start");
  else request.pipe(response);
});
const url = (path: string) => `http://127.0.0.1:${server.address().port}${path}`;

beforeAll(() => new Promise((resolve) => server.listen(0, "127.0.0.1", resolve)));
afterAll(() => {
  server.closeAllConnections();
  server.close();
});

test("the method, headers and bodies pass both ways", async () => {
  const [request] = NewRequest("PUT", url("/"), strings.NewReader("héllo"));
  Header.Set(request.Header, "x-sent", "yes");
  const [response, err] = await $.drive(sendByFetch(request));
  expect([err, response.Status, Header.Get(response.Header, "X-Seen")]).toEqual([
    null,
    "201 Created",
    "PUT yes",
  ]);
  const [body, readError] = await io.ReadAll(response.Body);
  expect([$.fromBytes(body), readError]).toEqual(["héllo", null]);
});

test("cancelling ends a read with the context's error", async () => {
  const [ctx, cancel] = context.WithCancel(context.Background());
  const [response] = await $.drive(sendByFetch(NewRequestWithContext(ctx, "GET", url("/endless"), null)[0]));
  const reading = io.ReadAll(response.Body);
  cancel();
  expect((await reading)[1]).toBe(context.Canceled);
});
