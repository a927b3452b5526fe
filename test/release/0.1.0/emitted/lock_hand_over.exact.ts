import * as $ from "go2ts/runtime/program";
import * as fmt from "go2ts/std/fmt";
import * as slices from "go2ts/std/slices";
import * as sync from "go2ts/std/sync";
import * as time from "go2ts/std/time";

$.useExactInts();

class Account {
  declare mu: sync.Mutex;
  declare balance: number;

  constructor(init: Partial<Account> = {}) {
    this.mu = init.mu ?? new sync.Mutex();
    this.balance = init.balance ?? 0;
  }
}

/** The first Unlock is another account's, so the sleep happens with a lock held. */
async function transfer(from: Account, to: Account) {
  await from.mu.Lock();
  await to.mu.Lock();
  to.balance = $.add(to.balance, 1);
  to.mu.Unlock();
  await time.Sleep(time.Millisecond);
  from.balance = $.sub(from.balance, 1);
  from.mu.Unlock();
}

async function signalled() {
  const done = new sync.Mutex();
  await done.Lock();
  $.go(() => {
    fmt.Println("working");
    done.Unlock();
  });
  await done.Lock();
  fmt.Println("done");
  done.Unlock();
}

const transaction = new sync.Mutex();

/** It keeps the lock when it succeeds. */
async function begin(fails: boolean) {
  await transaction.Lock();
  try {
    fmt.Println("begun");
  } finally {
    if (fails) {
      transaction.Unlock();
    }
  }
}

class Shard {
  declare mu: sync.Mutex;
  declare hits: number;

  constructor(init: Partial<Shard> = {}) {
    this.mu = init.mu ?? new sync.Mutex();
    this.hits = init.hits ?? 0;
  }

  static $type = $.record("main.Shard", Shard, () => ({
    fields: { mu: sync.Mutex.$type },
  }));
}

/** The locks are held until the function returns, long after the loop's body does. */
async function visitAll(shards: $.Slice<Shard | null>) {
  const defers = new $.Defers();
  try {
    await $.iterate(
      slices.Values(Shard.$type.ptr, shards),
      async (shard: Shard | null) => {
        await shard!.mu.Lock();
        defers.push(() => shard!.mu.Unlock());
        return true;
      },
    );
    await time.Sleep(time.Millisecond);
    shards.at(0)!.hits = $.add(shards.at(0)!.hits, 1);
  } finally {
    defers.run();
  }
}

class Slow {
  declare mu: sync.Mutex;

  constructor(init: Partial<Slow> = {}) {
    this.mu = init.mu ?? new sync.Mutex();
  }
}

class Quick {
  declare mu: sync.Mutex;

  constructor(init: Partial<Quick> = {}) {
    this.mu = init.mu ?? new sync.Mutex();
  }

  static $type = $.record("main.Quick", Quick, () => ({
    fields: { mu: sync.Mutex.$type },
  }));
}

async function converted() {
  const slow = new Slow();
  await slow.mu.Lock();
  const done = $.makeChan($.bool);
  $.go(async () => {
    const quick = $.viewAs(slow, Quick.$type);
    await quick.mu.Lock();
    fmt.Println("second");
    quick.mu.Unlock();
    done.close();
  });
  await time.Sleep(time.Millisecond);
  fmt.Println("first");
  slow.mu.Unlock();
  await done.receive();
}

async function main() {
  const a = new Account();
  const b = new Account();
  const wg = new sync.WaitGroup();
  for (let i = 0; i < 3; i++) {
    wg.Go(async () => await transfer(a, b));
  }
  await wg.Wait();
  fmt.Println(a.balance, b.balance);
  await signalled();

  const shards = $.slice<Shard | null>([new Shard(), new Shard()]);
  for (let i = 0; i < 2; i++) {
    wg.Go(async () => await visitAll(shards));
  }
  await wg.Wait();
  fmt.Println(shards.at(0)!.hits);
  await converted();

  await begin(false);
  $.go(() => transaction.Unlock());
  await begin(true);
}

$.run(main, { concurrent: true });
