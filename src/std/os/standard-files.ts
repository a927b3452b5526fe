import { redirections } from "../internal/standard-streams.ts";
import { Descriptor } from "./descriptor.ts";
import { File } from "./file.ts";

class StandardDescriptor extends Descriptor {
  override close(): void {
    super.close();
    routeThroughFiles();
  }
}

function standardFile(fd: number, name: string): File {
  return new File({ name, stream: new StandardDescriptor(fd) });
}

/** From now on fmt asks these variables where to read and write. */
function routeThroughFiles(): void {
  redirections.stdout = (text) => File.WriteString(Stdout, text);
  redirections.stdin = { Read: (p) => File.Read(Stdin, p) };
}

export let Stdin: File = /* @__PURE__ */ standardFile(0, "/dev/stdin");
export let Stdout: File = /* @__PURE__ */ standardFile(1, "/dev/stdout");
export let Stderr: File = /* @__PURE__ */ standardFile(2, "/dev/stderr");

export function set$Stdin(file: File | null): void {
  Stdin = file!;
  routeThroughFiles();
}

export function set$Stdout(file: File | null): void {
  Stdout = file!;
  routeThroughFiles();
}

export function set$Stderr(file: File | null): void {
  Stderr = file!;
}
