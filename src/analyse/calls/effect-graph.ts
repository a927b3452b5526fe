import type { Effects } from "../../ir/program.ts";

/** Something that can run: a routine, a call, or everything that a dynamic call may reach. */
export class EffectNode implements Effects {
  blocks = false;
  polls = false;
  writes = 0n;
  /** They may do whatever this one may. */
  readonly users: EffectNode[] = [];
  /** They may block if this one may. */
  readonly waiters: EffectNode[] = [];

  includes(other: EffectNode): void {
    other.users.push(this);
  }

  waitsFor(other: EffectNode): void {
    other.waiters.push(this);
  }
}

export class EffectGraph {
  readonly #nodes: EffectNode[] = [];
  readonly #keyed = new Map<object | string, EffectNode>();

  add(): EffectNode {
    const node = new EffectNode();
    this.#nodes.push(node);
    return node;
  }

  /** The node for a key, which `fill` sets up the first time. */
  nodeFor(key: object | string, fill?: (node: EffectNode) => void): EffectNode {
    let node = this.#keyed.get(key);
    if (!node) {
      node = this.add();
      this.#keyed.set(key, node);
      fill?.(node);
    }
    return node;
  }

  propagate(): void {
    const pending = new Set(this.#nodes);
    for (const node of pending) {
      pending.delete(node);
      for (const user of node.users) {
        const writes = user.writes | node.writes;
        if (writes === user.writes && (user.blocks || !node.blocks) && (user.polls || !node.polls)) continue;
        user.writes = writes;
        user.blocks ||= node.blocks;
        user.polls ||= node.polls;
        pending.add(user);
      }
      for (const waiter of node.blocks ? node.waiters : []) {
        if (waiter.blocks) continue;
        waiter.blocks = true;
        pending.add(waiter);
      }
    }
  }
}
