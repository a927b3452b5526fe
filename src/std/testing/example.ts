import * as $ from "../../runtime/index.ts";
import { collectingFile } from "../os/collect.ts";
import { set$Stdout, Stdout } from "../os/index.ts";
import type { InternalExample } from "./entries.ts";
import { Parent } from "./test.ts";

/** A test that passes if it prints what its comment says. */
export class Example extends Parent {
  run({ F, Output, Unordered }: InternalExample): $.Awaitable<void> {
    const real = Stdout;
    const [file, collected] = collectingFile("|1");
    set$Stdout(file);
    this.Cleanup(() => {
      set$Stdout(real);
      if (!this.failed && !this.skipped) this.compare(collected(), Output, Unordered);
    });
    return F!();
  }

  private compare(got: string, want: string, unordered: boolean): void {
    const normal = (text: string): string =>
      unordered ? text.trim().split("\n").sort($.compare).join("\n") : text.trim();
    if (normal(got) === normal(want)) return;
    this.markFailed();
    this.output += unordered
      ? `got:\n${got}\nwant (unordered):\n${want}\n`
      : `got:\n${got.trim()}\nwant:\n${want.trim()}\n`;
  }
}
