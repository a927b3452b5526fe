export { Cond, NewCond } from "./cond.ts";
export { Map } from "./map.ts";
export { type Locker, Locker$type, Mutex, RWMutex } from "./mutex.ts";
export { Once, OnceFunc, OnceValue, OnceValues } from "./once.ts";
export { Pool } from "./pool.ts";
export { WaitGroup } from "./wait-group.ts";
