import * as $ from "../../../runtime/index.ts";

interface Exchange {
  controller: AbortController;
  response: Promise<globalThis.Response>;
  reader?: ReadableStreamDefaultReader<Uint8Array>;
  chunk: Uint8Array;
}

const ABORTED = "the response was closed";

const exchanges = /* @__PURE__ */ new Map<number, Exchange>();
let lastExchange = 0;

/** Waits as a goroutine does, so that others run meanwhile. */
function settle<T>(promise: Promise<T>): Promise<[T | null, failure: string]> {
  return $.park(
    (wake) =>
      void promise.then(
        (value) => wake([value, ""]),
        (thrown) => wake([null, String(thrown)]),
      ),
  );
}

export function Start(method: string, url: string, fields: $.Slice<string>, body: $.Slice<number>): number {
  const headers: [string, string][] = [];
  for (let i = 0; i < fields.length; i += 2) headers.push([fields.at(i), fields.at(i + 1)]);
  const controller = new AbortController();
  const content = body.isNil ? null : $.view(body).slice();
  const response = fetch(url, { method, headers, body: content, signal: controller.signal });
  exchanges.set(++lastExchange, { controller, response, chunk: new Uint8Array(0) });
  return lastExchange;
}

export async function Response(
  e: number,
): Promise<[status: number, fields: $.Slice<string>, failure: string]> {
  const exchange = exchanges.get(e)!;
  const [response, failure] = await settle(exchange.response);
  const fields: string[] = [];
  response?.headers.forEach((value, name) => fields.push(name, value));
  exchange.reader = response?.body?.getReader();
  return [response?.status ?? 0, $.slice(fields), failure];
}

export async function Read(e: number, p: $.Slice<number>): Promise<[n: number, failure: string]> {
  const exchange = exchanges.get(e);
  if (!exchange) return [0, ABORTED];
  while (exchange.reader && exchange.chunk.length === 0) {
    const [step, failure] = await settle(exchange.reader.read());
    if (!step || step.done) return [0, failure];
    exchange.chunk = step.value;
  }
  const n = $.copy(p, $.bytes(exchange.chunk));
  exchange.chunk = exchange.chunk.subarray(n);
  return [n, ""];
}

export function Abort(e: number): void {
  exchanges.get(e)?.controller.abort();
  exchanges.delete(e);
}
