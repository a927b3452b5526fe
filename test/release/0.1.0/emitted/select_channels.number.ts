// select with sends, receives, default, nil channels and a timeout.

import * as $ from "go2ts/runtime/program";
import * as fmt from "go2ts/std/fmt";
import * as sync from "go2ts/std/sync";
import * as time from "go2ts/std/time";

async function lucas(
  out: $.Chan<number>,
  quit: $.Chan<object>,
): Promise<number> {
  let sent = 0;
  let a = 2;
  let b = 1;
  for (;;) {
    switch ((await $.select([out.sending(a), quit.receiving()])).index) {
      case 0:
        [a, b] = [b, a + b];
        sent++;
        break;
      default:
        return sent;
    }
  }
}

async function main() {
  const nums = $.makeChan($.int);
  const quit = $.makeChan($.structOf({}));
  $.go(async () => {
    for (let i = 0; i < 8; i++) {
      fmt.Print(await nums.receive(), " ");
    }
    await quit.send({});
  });
  fmt.Println("sent", await lucas(nums, quit));

  const slot = $.makeChan($.string, 1);
  const never: $.Chan<string> = $.nilChan;
  for (const word of ["one", "two"]) {
    const selected = $.trySelect([slot.sending(word), never.receiving()]);
    switch (selected.index) {
      case 0:
        fmt.Println("queued", word);
        break;
      case 1: {
        const s = selected.value as string;
        fmt.Println("impossible", s);
        break;
      }
      default:
        fmt.Println("dropped", word);
    }
  }
  drain: for (;;) {
    const selected = await $.select([
      slot.receiving(),
      time.After(200n * time.Millisecond).receiving(),
    ]);
    switch (selected.index) {
      case 0: {
        const s = selected.value as string;
        fmt.Println("took", s);
        break;
      }
      default:
        fmt.Println("quiet");
        break drain;
    }
  }

  const a = $.makeChan($.int, 1);
  const b = $.makeChan($.int, 1);
  let fromA = 0;
  let fromB = 0;
  for (let i = 0; i < 200; i++) {
    await a.send(1);
    await b.send(1);
    switch ((await $.select([a.receiving(), b.receiving()])).index) {
      case 0:
        fromA += await b.receive();
        break;
      default:
        fromB += await a.receive();
    }
  }
  fmt.Println("both cases chosen:", fromA > 0 && fromB > 0, fromA + fromB);

  const wg = new sync.WaitGroup();
  const squares = $.makeChan($.int);
  for (let n = 1; n <= 4; n++) {
    wg.Add(1);
    $.go(async (n: number) => {
      try {
        await squares.send($.mul(n, n));
      } finally {
        wg.Done();
      }
    }, n);
  }
  $.go(async () => {
    await wg.Wait();
    squares.close();
  });
  let sum = 0;
  for await (const sq of squares) {
    sum += sq;
  }
  fmt.Println(sum);
}

$.run(main, { concurrent: true });
