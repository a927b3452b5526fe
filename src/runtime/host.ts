import { Fatal } from "./panics/fatal.ts";
import { encode } from "./strings/utf8.ts";

/** The parts of Node's `process` that the library uses. */
export interface NodeProcess {
  argv: string[];
  env: Record<string, string | undefined>;
  execPath: string;
  platform: string;
  pid: number;
  ppid: number;
  cwd(): string;
  exit(code: number): never;
  getBuiltinModule(name: string): unknown;
}

/** All that a Go program can reach outside itself. */
export interface Host {
  /** Undefined in a browser. */
  readonly process: NodeProcess | undefined;
  /** The program's path, then its arguments. */
  readonly args: readonly string[];
  readonly env: Record<string, string | undefined>;
  /** True in a Go program, false in a library, which a closed pipe must not end. */
  ownsProcess: boolean;
  /** One of Node's modules, typed by the caller; undefined in a browser. */
  module<T>(name: string): T | undefined;
  /** Writes all of the data before it returns, as Go does. A failure gives its code, such as "ENOSPC". */
  write(fd: number, data: string | Uint8Array): string | undefined;
  /** Shows unfinished lines, which only a browser's console holds back. */
  flush(): void;
  exit(code: number): never;
  /** Calls back once timers and I/O have had their turn. */
  nextTurn(callback: () => void): void;
}

interface SyncWriter {
  writeSync(fd: number, data: string | Uint8Array): number;
}

interface Globals {
  process?: Partial<NodeProcess>;
  setImmediate(callback: () => void): void;
}

/** The status that a shell reports for death by SIGPIPE. */
const brokenPipeStatus = 141;

let current: Host | undefined;

export function host(): Host {
  const { process } = globalThis as unknown as Globals;
  return (current ??= process?.getBuiltinModule ? nodeHost(process as NodeProcess) : browserHost());
}

/** Stops the thread, for waits that Node can only poll. */
export function pause(milliseconds: number): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);
}

function nodeHost(process: NodeProcess): Host {
  const fs = process.getBuiltinModule("fs") as SyncWriter;
  return {
    process,
    args: process.argv.slice(1),
    env: process.env,
    ownsProcess: false,
    module: <T>(name: string) => process.getBuiltinModule(name) as T,
    write(fd, data) {
      // A count of bytes written is an index only into ASCII text.
      let rest = typeof data === "string" && /[^\0-\x7f]/.test(data) ? encode(data) : data;
      for (let delay = 0.05; rest.length > 0;) {
        try {
          const written = fs.writeSync(fd, rest);
          rest = typeof rest === "string" ? rest.slice(written) : rest.subarray(written);
        } catch (thrown) {
          const { code } = thrown as { code: string };
          if (code === "EPIPE" && fd <= 2 && this.ownsProcess) process.exit(brokenPipeStatus);
          if (code !== "EAGAIN") return code;
          pause((delay = Math.min(delay * 1.5, 10)));
        }
      }
      return undefined;
    },
    flush() {},
    exit: (code) => process.exit(code),
    nextTurn: (callback) => (globalThis as unknown as Globals).setImmediate(callback),
  };
}

function browserHost(): Host {
  const unfinished = ["", "", ""];
  const decoder = new TextDecoder();
  const show = (fd: number, line: string): void => (fd === 2 ? console.error(line) : console.log(line));
  return {
    process: undefined,
    args: ["js"],
    env: {},
    ownsProcess: false,
    module: () => undefined,
    write(fd, data) {
      const text = typeof data === "string" ? data : decoder.decode(data, { stream: true });
      const lines = (unfinished[fd] + text).split("\n");
      unfinished[fd] = lines.pop()!;
      for (const line of lines) show(fd, line);
      return undefined;
    },
    flush() {
      unfinished.forEach((line, fd) => line && show(fd, line));
      unfinished.fill("");
    },
    exit(code) {
      this.flush();
      throw new Fatal(`exit status ${code}`);
    },
    nextTurn(callback) {
      // Unlike a timer, a message is not delayed when nested or in a background tab.
      const { port1, port2 } = new MessageChannel();
      port1.onmessage = () => {
        port1.close();
        callback();
      };
      port2.postMessage(0);
    },
  };
}
