/** Something that can run: a routine, a call, or everything that a dynamic call may reach. */
export class CallNode {
  readonly callers: CallNode[] = [];
  readonly callees: CallNode[] = [];

  /** Running this may run the other, and lasts until that has ended. */
  calls(other: CallNode): void {
    if (this.callees.at(-1) === other) return;
    this.callees.push(other);
    other.callers.push(this);
  }
}

/** The nodes, and whatever may run one of them other than by way of a barrier. */
export function withCallers(nodes: Iterable<CallNode>, barriers?: ReadonlySet<CallNode>): Set<CallNode> {
  const found = new Set([...nodes].filter((node) => !barriers?.has(node)));
  for (const node of found) for (const caller of node.callers) if (!barriers?.has(caller)) found.add(caller);
  return found;
}

/** The nodes, and whatever one of them may run, short of a barrier. */
export function withCallees(nodes: Iterable<CallNode>, barriers?: ReadonlySet<CallNode>): Set<CallNode> {
  const found = new Set(nodes);
  for (const node of found) for (const callee of node.callees) if (!barriers?.has(callee)) found.add(callee);
  return found;
}
