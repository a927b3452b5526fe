import * as $ from "../../runtime/index.ts";
import { contentOf } from "../internal/reflected.ts";
import { exportedAs } from "./assign.ts";
import { BothDir, directionOf, RecvDir, SendDir } from "./chan-dir.ts";
import { mustBe, mustBeExported } from "./checks.ts";
import { descriptorOf, type Type } from "./type.ts";
import { makeValue, Value } from "./value.ts";

export type SelectDir = number;

export const SelectSend: SelectDir = 1;
export const SelectRecv: SelectDir = 2;
export const SelectDefault: SelectDir = 3;

export const SelectDir$type: $.Type<SelectDir> = /* @__PURE__ */ $.named("reflect.SelectDir", () => ({
  underlying: $.int,
}));

export class SelectCase extends $.Struct {
  static $type: $.Type<SelectCase> = /* @__PURE__ */ $.struct("reflect.SelectCase", SelectCase, () => ({
    fields: { Dir: SelectDir$type, Chan: Value.$type, Send: Value.$type },
  }));

  Dir: SelectDir = 0;
  Chan: Value = new Value();
  Send: Value = new Value();

  constructor(init: Partial<SelectCase> = {}) {
    super();
    Object.assign(this, init);
  }
}

export function MakeChan(typ: Type | null, buffer: number): Value {
  const type = descriptorOf(typ);
  if (type.kind !== "chan") throw $.panic("reflect.MakeChan of non-chan type");
  if (buffer < 0) throw $.panic("reflect.MakeChan: negative buffer size");
  if (directionOf(type) !== BothDir) throw $.panic("reflect.MakeChan: unidirectional channel type");
  return makeValue(type, $.makeChan(type.elem, buffer));
}

function channelIn(v: Value, method: string, needs: number, refusal: string): $.Chan<unknown> {
  const type = mustBe(v, "chan", method);
  mustBeExported(v, method);
  if (!(directionOf(type) & needs)) throw $.panic(refusal);
  return contentOf(v) as $.Chan<unknown>;
}

export function close(v: Value): void {
  channelIn(v, "Close", SendDir, "reflect: close of receive-only channel").close();
}

function sendOperands(v: Value, x: Value, method: string): [$.Chan<unknown>, unknown] {
  const channel = channelIn(v, method, SendDir, "reflect: send on recv-only channel");
  return [channel, exportedAs(x, v.type!.elem, method, "reflect.Value.Send")];
}

export function send(v: Value, x: Value): void {
  const [channel, content] = sendOperands(v, x, "Send");
  return channel.send(content) as void;
}

export function trySend(v: Value, x: Value): boolean {
  const [channel, content] = sendOperands(v, x, "TrySend");
  return $.trySelect([channel.sending(content)]).index === 0;
}

export function receive(v: Value): [x: Value, ok: boolean] {
  const channel = channelIn(v, "Recv", RecvDir, "reflect: recv on send-only channel");
  const elem = v.type!.elem;
  return $.after(channel.receiveOk(), ([content, ok]): [Value, boolean] => [makeValue(elem, content), ok]);
}

export function tryReceive(v: Value): [x: Value, ok: boolean] {
  const { index, value, ok } = $.trySelect([
    channelIn(v, "TryRecv", RecvDir, "reflect: recv on send-only channel").receiving(),
  ]);
  return index < 0 ? [new Value(), false] : [makeValue(v.type!.elem, value), ok];
}

function refuse(problem: string): never {
  throw $.panic(`reflect.Select: ${problem}`);
}

/** What a case waits for. One that has no channel never proceeds. */
function operationOf({ Dir, Chan, Send }: SelectCase): Parameters<typeof $.trySelect>[0][number] {
  if (Dir < SelectSend || Dir > SelectDefault) refuse("invalid Dir");
  if (Dir === SelectDefault && Chan.IsValid()) refuse("default case has Chan value");
  if (Dir !== SelectSend && Send.IsValid())
    refuse(`${Dir === SelectRecv ? "RecvDir" : "default"} case has Send value`);
  if (!Chan.IsValid()) return $.nilChan.receiving();
  const method = "reflect.Select";
  if (Dir === SelectRecv)
    return channelIn(Chan, method, RecvDir, `${method}: RecvDir case using send-only channel`).receiving();
  const channel = channelIn(Chan, method, SendDir, `${method}: SendDir case using recv-only channel`);
  if (!Send.IsValid()) refuse("SendDir case missing Send value");
  return channel.sending(exportedAs(Send, Chan.type!.elem, method, method));
}

export function Select(cases: $.Slice<SelectCase>): [chosen: number, recv: Value, recvOK: boolean] {
  if (cases.length > 65536) refuse("too many cases (max 65536)");
  const list = cases.toArray().map((next) => next.clone());
  const fallback = list.findIndex(({ Dir }) => Dir === SelectDefault);
  if (list.some(({ Dir }, i) => Dir === SelectDefault && i !== fallback)) refuse("multiple default cases");
  const operations = list.map(operationOf);
  return $.after(
    fallback < 0 ? $.select(operations) : $.trySelect(operations),
    ({ index, value, ok }): [number, Value, boolean] => {
      if (index >= 0 && list[index].Dir === SelectRecv)
        return [index, makeValue(list[index].Chan.type!.elem, value), ok];
      return [index < 0 ? fallback : index, new Value(), false];
    },
  );
}
