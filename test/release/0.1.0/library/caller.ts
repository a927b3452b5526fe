// Written against the exports that release 0.1.0 gave stock.go, which are in stock.ts.
import * as $ from "go2ts/runtime";
import * as errors from "go2ts/std/errors";
import * as stock from "./stock.ts";

const print = (...values: unknown[]): void => console.log(values.join(" "));

const nail = new stock.Item({ Name: "nail", Count: stock.Limit, Cents: 5n, Tags: $.slice(["steel"]) });
print(nail.With(3).Count, nail.clone().Count, stock.Grade.String(stock.High));

const store: stock.Store = stock.NewStore();
const watcher: stock.Watcher = { Changed: (name, count) => print("changed", name, count) };
store.Watcher = watcher;
store.Add(nail.clone(), new stock.Item({ Name: "screw" }));
const [left]: [number, $.error] = store.Take("nail", 30);
const [, err] = store.Take("bolt", 1);
const counts: Map<string, number> = store.Counts();
print(left, nail.Count, counts.get("nail"), $.toError(err!).message, errors.Is(err, stock.ErrMissing));

const till = new stock.Till();
const totals: Promise<bigint>[] = [till.Ring(5n), till.Ring(1n << 60n)];
print(...(await Promise.all(totals)));

const stack = new stock.Stack<string>($.string);
stack.Push("top");
print(...stack.Pop());
print(...stack.Pop());
print(
  stock
    .Map<number, string>($.string, $.slice([1, 2]), (n) => `#${n}`)
    .toArray()
    .join(","),
);
print(stock.First($.int, $.slice<number>([])), stock.First(stock.Item.$type, $.slice<stock.Item>([])).Count);
print(stock.Describe("text"), stock.Describe($.uint8.box(7)), stock.Describe(nail));

const n: $.Ref<number> = $.ref(21);
stock.Double(n);
const next: () => number = stock.Counter();
print(stock.Sum(), stock.Sum(1, 2), stock.Sum($.spread($.slice([3, 4]))), n.value, next(), next());
print(new TextDecoder().decode($.view(stock.Sorted($.bytes(new TextEncoder().encode("cab"))))));
stock.Upto(5)((i) => (print("upto", i), i < 1));
await stock.InParallel($.slice(["a", "bc"]), (name) => name.length / 2).then(print);

try {
  stock.Must(err);
} catch (thrown) {
  print((thrown as Error).message);
}
