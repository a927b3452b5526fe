export interface SourceLocation {
  /** Relative to the working directory when it lies under it, and otherwise absolute. */
  file: string;
  /** Counted from 1. */
  line: number;
  /** Counted from 1 in UTF-8 bytes, as Go counts. */
  column: number;
  /** The whole line of source. */
  lineText: string;
}

export interface Diagnostic {
  severity: "error" | "note";
  /** In Go's words, where Go reports the same fault. */
  message: string;
  /** Absent when the fault is in no one place, such as a missing file. */
  location?: SourceLocation;
  /** Other places that explain this one. */
  related: { message: string; location?: SourceLocation }[];
  hint?: string;
}

/** Longer lines are shown as a window round the caret. */
const WIDEST_EXCERPT = 160;

/** The part of the line that precedes the location. */
export function textBefore({ lineText, column }: SourceLocation): string {
  return new TextDecoder().decode(new TextEncoder().encode(lineText).subarray(0, column - 1));
}

/** The source line with a caret under it. */
export function excerpt(location: SourceLocation): string {
  let before = textBefore(location);
  let after = location.lineText.slice(before.length);
  if (location.lineText.length > WIDEST_EXCERPT) {
    const half = WIDEST_EXCERPT / 2;
    if (before.length > half) before = `...${before.slice(-half)}`;
    if (after.length > half) after = `${after.slice(0, half)}...`;
  }
  // Control characters in the source must not drive the terminal.
  const line = `${before}${after}`.replace(/(?!\t)\p{Cc}/gu, "\ufffd");
  return `${line}\n${before.replace(/[^\t]/gu, " ")}^`;
}

function position(location: SourceLocation | undefined): string {
  return location ? `${location.file}:${location.line}:${location.column}: ` : "";
}

/** A diagnostic as the command line prints it, without a final newline. */
export function formatDiagnostic({ severity, message, location, related, hint }: Diagnostic): string {
  const lines = [`${position(location) || "go2ts: "}${severity === "note" ? "note: " : ""}${message}`];
  if (location && severity === "error" && location.lineText.trim() !== "") lines.push(excerpt(location));
  for (const other of related) lines.push(`\t${position(other.location)}${other.message}`);
  if (hint) lines.push(`\thint: ${hint}`);
  return lines.join("\n");
}

export function plainError(message: string): Diagnostic {
  return { severity: "error", message, related: [] };
}
