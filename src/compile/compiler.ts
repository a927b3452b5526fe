// The compiler recurses over the user's code, so it runs on a thread with a large stack. That thread also keeps
// parsed and checked packages between builds.
import path from "node:path";
import { Worker } from "node:worker_threads";
import { distDir } from "../load/installation.ts";
import type { Progress, Reply } from "./compilation.ts";
import type { JobMessage, ThreadMessage } from "./compiler-thread.ts";
import { plainError } from "./diagnostic.ts";
import type { JobName, JobRequest, JobValue } from "./jobs.ts";

const RESOURCE_LIMITS = { stackSizeMb: 256, maxYoungGenerationSizeMb: 96, maxOldGenerationSizeMb: 4096 };

export class Compiler {
  #worker: Worker | undefined;
  #queue: Promise<unknown> = Promise.resolve();

  /** Starts the thread ahead of the first job. It never keeps the process alive while idle. */
  start(): Worker {
    if (this.#worker) return this.#worker;
    // The host's `--import` and `--require` hooks are not for this thread.
    const worker = new Worker(path.join(distDir, "compiler-thread.js"), {
      resourceLimits: RESOURCE_LIMITS,
      execArgv: [],
    });
    const forget = (): void => {
      if (this.#worker === worker) this.#worker = undefined;
    };
    worker.on("error", forget).on("exit", forget).unref();
    return (this.#worker = worker);
  }

  /** Never rejects: whatever goes wrong is a diagnostic. */
  call<Name extends JobName>(
    name: Name,
    request: JobRequest<Name>,
    onProgress?: Progress,
  ): Promise<Reply<JobValue<Name>>> {
    const reply = this.#queue.then(() => this.#send({ name, request, env: { ...process.env } }, onProgress));
    this.#queue = reply;
    return reply as Promise<Reply<JobValue<Name>>>;
  }

  async stop(): Promise<void> {
    const worker = this.#worker;
    this.#worker = undefined;
    await worker?.terminate();
  }

  #send(job: JobMessage, onProgress?: Progress): Promise<Reply<unknown>> {
    const worker = this.start();
    return new Promise((resolve) => {
      const finish = (reply: Reply<unknown>): void => {
        worker.off("message", onMessage).off("error", onError).off("exit", onExit).unref();
        resolve(reply);
      };
      const fail = (message: string): void =>
        finish({ diagnostics: [plainError(message)], files: [], folders: [] });
      const onMessage = (message: ThreadMessage): void =>
        "reply" in message ? finish(message.reply) : onProgress?.(message.progress);
      const onError = ({ code, message }: NodeJS.ErrnoException): void =>
        fail(
          code === "ERR_WORKER_OUT_OF_MEMORY"
            ? "the compiler ran out of memory"
            : `internal error: ${message}`,
        );
      const onExit = (): void => fail("the compiler was stopped");
      worker.on("message", onMessage).on("error", onError).on("exit", onExit).ref();
      worker.postMessage(job);
    });
  }
}

/** The one compiler of this process. */
export const compiler = new Compiler();
