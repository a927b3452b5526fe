import { host } from "../../runtime/host.ts";
import * as $ from "../../runtime/index.ts";
import type { Socket } from "../internal/descriptor-reads.ts";
import { fail, fileType, nodeFs, regularType } from "../internal/node-fs.ts";
import { testBinary } from "../internal/test-binary.ts";
import { pathError } from "../io/fs/errors.ts";
import type { Reader, Writer } from "../io/index.ts";
import { signalOfCode, type WaitStatus } from "../syscall/signal.ts";
import { ChildStreams, type Stdio } from "./child-streams.ts";
import { attempt, cause } from "./errors.ts";
import { Stat } from "./stat.ts";
import { anchored, hostPath, mayExecute } from "./working-directory.ts";

export interface Launch {
  path: string;
  args: string[];
  dir: string;
  env: string[];
  input: Reader | null;
  /** For descriptors 1, 2 and so on. */
  outputs: (Writer | null)[];
}

interface NodeChild {
  pid: number | undefined;
  stdio: (Socket | null)[];
  on(event: "exit", listener: (code: number | null, signal: string | null) => void): void;
  on(event: "error", listener: () => void): void;
  ref(): void;
  unref(): void;
}

interface ChildProcessModule {
  spawn(
    path: string,
    args: string[],
    options: { argv0?: string; cwd: string; env: object; stdio: Stdio[] },
  ): NodeChild;
}

/** A process that this program started. It keeps the host alive only while it is waited for. */
export class Child {
  readonly pid: number;
  readonly streams: ChildStreams;
  status: WaitStatus | undefined;
  private readonly process: NodeChild;
  private readonly waiting: ((status: WaitStatus) => void)[] = [];

  constructor(process: NodeChild, streams: ChildStreams) {
    // Why it did not start is told only later, by this event.
    process.on("error", () => {});
    this.pid = process.pid ?? fail("ENOENT");
    this.process = process;
    this.streams = streams;
    process.unref();
    process.on("exit", (code, signal) => {
      this.status = signal === null ? code! << 8 : signalOfCode(signal);
      for (const wake of this.waiting) wake(this.status);
    });
    streams.connect(process.stdio);
  }

  exit(): $.Awaitable<WaitStatus> {
    this.process.ref();
    return this.status ?? $.park<WaitStatus>((wake) => this.waiting.push(wake));
  }
}

export function launch({ path, args, dir, env, input, outputs }: Launch): [Child | null, $.error] {
  const [, missing] = Stat(dir || ".");
  if (missing !== null) return [null, pathError("chdir", dir, cause(missing))];
  return attempt("fork/exec", path, () => {
    const program = anchored(path.startsWith("/") || dir === "" ? path : `${dir}/${path}`);
    nodeFs().accessSync(hostPath(program), mayExecute);
    if (fileType(nodeFs().statSync(hostPath(program), { bigint: true })) !== regularType) fail("EACCES");
    const streams = new ChildStreams(input, outputs);
    try {
      const process = host()
        .module<ChildProcessModule>("child_process")!
        .spawn(program, args.slice(1), {
          argv0: args[0],
          cwd: anchored(dir || "."),
          env: {
            ...Object.fromEntries(env.map((entry) => entry.split(/=(.*)/s, 2))),
            ...testBinary()?.namingVariables(program, args[0] ?? path),
          },
          stdio: streams.stdio,
        });
      return new Child(process, streams);
    } catch (thrown) {
      streams.abandon();
      throw thrown;
    } finally {
      streams.closeChildEnds();
    }
  });
}
