import * as $ from "../../runtime/index.ts";
import { Sprint, Sprintf, Sprintln } from "../fmt/index.ts";
import { Discard, type Writer, Writer$type } from "../io/index.ts";
import { Stderr } from "../os/standard-files.ts";
import { Caller } from "../runtime/index.ts";
import { Exit } from "../syscall/process.ts";
import { LstdFlags } from "./flags.ts";
import { header, type Place } from "./header.ts";

type Operands = $.Variadic<unknown>;

export class Logger extends $.Struct {
  static $type: $.Type<Logger> = /* @__PURE__ */ $.struct("log.Logger", Logger, () => {
    const print = $.funcOf([$.any.slice], [], true);
    const printf = $.funcOf([$.string, $.any.slice], [], true);
    return {
      fields: { out: Writer$type, prefix: $.string, flags: $.int },
      pointerMethods: {
        ...{ Print: print, Printf: printf, Println: print },
        ...{ Fatal: print, Fatalf: printf, Fatalln: print },
        ...{ Panic: print, Panicf: printf, Panicln: print },
        Output: $.funcOf([$.int, $.string], [$.error]),
        Flags: $.funcOf([], [$.int]),
        SetFlags: $.funcOf([$.int], []),
        Prefix: $.funcOf([], [$.string]),
        SetPrefix: $.funcOf([$.string], []),
        Writer: $.funcOf([], [Writer$type]),
        SetOutput: $.funcOf([Writer$type], []),
      },
    };
  });

  out: Writer | null;
  prefix: string;
  flags: number;
  /** The last write that had to wait, while it lasts. The next one follows it. */
  private writing: Promise<unknown> | undefined;

  constructor(init: Partial<Logger> = {}) {
    super();
    this.out = init.out ?? null;
    this.prefix = init.prefix ?? "";
    this.flags = init.flags ?? 0;
  }

  Flags(): number {
    return this.flags;
  }

  SetFlags(flag: number): void {
    this.flags = flag;
  }

  Prefix(): string {
    return this.prefix;
  }

  SetPrefix(prefix: string): void {
    this.prefix = prefix;
  }

  Writer(): Writer | null {
    return this.out;
  }

  SetOutput(w: Writer | null): void {
    this.out = w;
  }

  Output(calldepth: number, s: string): $.error {
    return this.write(() => caller(calldepth - 1), s);
  }

  Print(...v: Operands): void {
    if (this.out !== Discard) return this.log(Sprint(...v));
  }

  Printf(format: string, ...v: Operands): void {
    if (this.out !== Discard) return this.log(Sprintf(format, ...v));
  }

  Println(...v: Operands): void {
    if (this.out !== Discard) return this.log(Sprintln(...v));
  }

  Fatal(...v: Operands): void {
    return this.log(Sprint(...v), exit);
  }

  Fatalf(format: string, ...v: Operands): void {
    return this.log(Sprintf(format, ...v), exit);
  }

  Fatalln(...v: Operands): void {
    return this.log(Sprintln(...v), exit);
  }

  Panic(...v: Operands): void {
    return this.log(Sprint(...v), raise);
  }

  Panicf(format: string, ...v: Operands): void {
    return this.log(Sprintf(format, ...v), raise);
  }

  Panicln(...v: Operands): void {
    return this.log(Sprintln(...v), raise);
  }

  /** Writes one entry, whole, however many goroutines share the logger. */
  write(locate: () => Place, message: $.Awaitable<string>): $.error {
    if (this.out === Discard) return null;
    const start = header(this.prefix, this.flags, locate);
    return $.after(message, (text) => {
      const entry = start + text;
      const send = (): [number, $.error] =>
        this.out!.Write($.toBytes(entry.endsWith("\n") ? entry : `${entry}\n`));
      const result = this.writing ? this.writing.then(send, send) : send();
      return $.after($.isPending(result) ? this.holdDuring(result) : result, ([, err]) => err);
    });
  }

  /** An engine traces the callers of a promise only while it has one reaction, so the release is in the chain. */
  private holdDuring<T>(write: Promise<T>): Promise<T> {
    const released = write.finally(() => {
      if (this.writing === released) this.writing = undefined;
    });
    return (this.writing = released);
  }

  private log(message: string, then?: (text: string) => void): void {
    return $.after(
      this.write(() => caller(0), message),
      () => $.after(message, (text) => then?.(text)),
    );
  }
}

function caller(skip: number): Place {
  // Without a source map, this package's own frames are on the stack too.
  let own = 0;
  while (/[\\/]std[\\/]log[\\/]/.test(Caller(own)[1])) own++;
  const [, file, line, known] = Caller(own + skip);
  return known ? [file, line] : ["???", 0];
}

function exit(): void {
  Exit(1);
}

function raise(text: string): void {
  throw $.panic(text);
}

export const standard: Logger = /* @__PURE__ */ new Logger({ out: Stderr, flags: LstdFlags });
