// The events of `go test -json`, made from the output of a test binary that runs with -test.v=test2json.
import { StringDecoder } from "node:string_decoder";

export interface TestEvent {
  Action: string;
  Test?: string;
  Elapsed?: number;
  Output?: string;
  FailedBuild?: string;
  Key?: string;
  Value?: string;
}

/** Package testing starts each line of its own with this, so that a test's output cannot pass for one. */
const MARKER = "\x16";
const UPDATE = /^=== (RUN|PAUSE|CONT|NAME|ATTR) +(\S*)(?: (\S*) (.*))?/;
const VERDICT = /^--- (PASS|FAIL|SKIP|BENCH): (\S+)(?: \(([\d.]+)s\))?/;
/** Go gives a longer line in pieces, and some readers of the stream count on that. */
const LONGEST_OUTPUT = 1024;

function* piecesOf(text: string): Generator<string> {
  const encoder = new TextEncoder();
  const room = new Uint8Array(LONGEST_OUTPUT);
  for (let rest = text; rest !== "";) {
    const { read } = encoder.encodeInto(rest, room);
    yield rest.slice(0, read);
    rest = rest.slice(read);
  }
}

export class TestEvents {
  readonly #emit: (event: TestEvent) => void;
  readonly #decoder = new StringDecoder();
  #unfinished = "";
  /** Whose output is arriving. */
  #test: string | undefined;
  /** A verdict is a test's last event, so it waits for the output that follows its line. */
  #verdict: TestEvent | undefined;

  constructor(emit: (event: TestEvent) => void) {
    this.#emit = emit;
  }

  write(data: Buffer): void {
    const lines = (this.#unfinished + this.#decoder.write(data)).split(new RegExp(`(?<=\n)|(?=${MARKER})`));
    this.#unfinished = lines.at(-1)!.endsWith("\n") ? "" : lines.pop()!;
    for (const line of lines) this.#take(line);
  }

  /** Ends the binary's output. */
  flush(): void {
    this.#take(this.#unfinished + this.#decoder.end());
    this.#unfinished = "";
  }

  /** What is given to `output` from now on is the package's. */
  endTests(): void {
    this.#turnTo(undefined);
  }

  output(text: string): void {
    for (const Output of piecesOf(text)) this.#emit({ Action: "output", Test: this.#test, Output });
  }

  #take(line: string): void {
    if (!line.startsWith(MARKER)) return this.output(line);
    const text = line.slice(MARKER.length);
    const [, update, name, Key, Value] = UPDATE.exec(text) ?? [];
    const [, verdict, Test, seconds] = VERDICT.exec(text) ?? [];
    if (update) {
      this.#turnTo(name || undefined);
      if (update === "NAME") return;
      const event = { Action: update.toLowerCase(), Test: name, Key, Value: Value || undefined };
      // A paused test must not seem to print.
      if (update === "PAUSE") this.output(text);
      this.#emit(event);
      if (update === "PAUSE") return;
    } else if (verdict) {
      this.#turnTo(Test);
      this.#verdict = { Action: verdict.toLowerCase(), Test, Elapsed: seconds ? Number(seconds) : undefined };
    } else if (/^(PASS|FAIL)\n/.test(text)) this.#turnTo(undefined);
    this.output(text);
  }

  #turnTo(test: string | undefined): void {
    if (this.#verdict) this.#emit(this.#verdict);
    this.#verdict = undefined;
    this.#test = test;
  }
}
