// recover stops a panic only when the deferred function itself calls it.

import * as $ from "go2ts/runtime/program";
import * as fmt from "go2ts/std/fmt";

class guard {
  declare name: string;

  constructor(name = "") {
    this.name = name;
  }

  catch() {
    const recover = $.recoverer();
    fmt.Println("  method", this.name, "got", recover());
  }

  static $type = $.record("main.guard", guard, { methods: ["catch"] });
}

function catch_() {
  const recover = $.recoverer();
  fmt.Println("  catch got", recover());
}

function run(name: string, f: () => void) {
  fmt.Println(name);
  let recovered: unknown = null;
  try {
    f();
  } catch (e) {
    recovered = $.recover(e);
  } finally {
    fmt.Println("  escaped:", recovered);
  }
}

function main() {
  run("no panic", () => {
    const defers = new $.Defers();
    try {
      defers.pushRecovering(catch_);
    } catch (e) {
      defers.unwind(e);
    } finally {
      defers.run();
    }
  });
  run("deferred directly", () => {
    const defers = new $.Defers();
    try {
      defers.pushRecovering(catch_);
      throw $.panic(1);
    } catch (e) {
      defers.unwind(e);
    } finally {
      defers.run();
    }
  });
  run("one call too deep", () => {
    try {
      throw $.panic(2);
    } finally {
      catch_();
    }
  });
  run("method", () => {
    const defers = new $.Defers();
    try {
      const value = new guard("g");
      defers.pushRecovering(() => value.catch());
      throw $.panic(3);
    } catch (e) {
      defers.unwind(e);
    } finally {
      defers.run();
    }
  });
  run("method value", () => {
    const value = new guard("h");
    const h = $.recovering(() => value.catch());
    const defers = new $.Defers();
    try {
      defers.push((recover) => {
        $.offerRecover(recover, h);
        h();
      });
      throw $.panic(4);
    } catch (e) {
      defers.unwind(e);
    } finally {
      defers.run();
    }
  });
  run("interface method", () => {
    const c: { catch(): void } = new guard("i");
    const defers = new $.Defers();
    try {
      defers.pushRecovering(() => c.catch());
      throw $.panic(5);
    } catch (e) {
      defers.unwind(e);
    } finally {
      defers.run();
    }
  });
  run(
    "recover deferred by itself",
    $.recovering(() => {
      const recover = $.recoverer();
      try {
        throw $.panic(6);
      } finally {
        recover();
      }
    }),
  );
  run(
    "recover as an argument",
    $.recovering(() => {
      const recover = $.recoverer();
      const value = recover();
      try {
        throw $.panic(7);
      } finally {
        fmt.Println("  argument was", value);
      }
    }),
  );
  run("second recover", () => {
    const defers = new $.Defers();
    try {
      defers.pushRecovering(catch_);
      defers.push((recover) =>
        fmt.Println("  first", recover(), "second", recover()),
      );
      throw $.panic(8);
    } catch (e) {
      defers.unwind(e);
    } finally {
      defers.run();
    }
  });
  run("defer of a deferred function", () => {
    try {
      throw $.panic(9);
    } finally {
      (() => {
        const defers = new $.Defers();
        try {
          defers.pushRecovering(catch_);
        } catch (e) {
          defers.unwind(e);
        } finally {
          defers.run();
        }
      })();
    }
  });
  run("defer comes too late", () => {
    const m: Map<number, number> = $.nilMap;
    m.set(0, 10);
    const defers = new $.Defers();
    try {
      defers.pushRecovering(catch_);
    } catch (e) {
      defers.unwind(e);
    } finally {
      defers.run();
    }
  });
}

$.run(main);
