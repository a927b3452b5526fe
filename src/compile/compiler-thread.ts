// The entry of the thread that compiles. It is given one job at a time.
import { parentPort } from "node:worker_threads";
import { afterJob } from "./after-job.ts";
import { Compilation, type Reply, type Request } from "./compilation.ts";
import { type JobName, jobs } from "./jobs.ts";

export interface JobMessage {
  name: JobName;
  request: Request;
  /** A thread has its own copy of the environment, which would go stale. */
  env: NodeJS.ProcessEnv;
}

export type ThreadMessage = { progress: string } | { reply: Reply<unknown> };

const post = (message: ThreadMessage): void => parentPort!.postMessage(message);

parentPort!.on("message", async ({ name, request, env }: JobMessage) => {
  process.env = env;
  const job = jobs[name] as (compilation: Compilation, request: Request) => unknown;
  const compilation = new Compilation(request, (progress) => post({ progress }));
  const reply = await compilation.run(() => job(compilation, request));
  for (const task of afterJob.splice(0)) task();
  post({ reply });
});
