// Goroutines switch only where one waits, so every plain operation is atomic.
import * as $ from "../../../runtime/index.ts";
import { type Arithmetic, int32, int64, uint32, uint64, uintptr } from "./arithmetic.ts";

type Address<T> = $.Ref<T> | null;

function load<T>(addr: Address<T>): T {
  return addr!.value;
}

function store<T>(addr: Address<T>, value: T): void {
  addr!.value = value;
}

function swap<T>(addr: Address<T>, value: T): T {
  const old = addr!.value;
  addr!.value = value;
  return old;
}

function compareAndSwap<T>(addr: Address<T>, old: T, value: T): boolean {
  if (addr!.value !== old) return false;
  addr!.value = value;
  return true;
}

function add<T>(arithmetic: Arithmetic<T>, addr: Address<T>, delta: T): T {
  return (addr!.value = arithmetic.add(addr!.value, delta));
}

export function CompareAndSwapPointer(addr: Address<unknown>, old: unknown, value: unknown): boolean {
  return $.samePointer(addr!.value, old) && compareAndSwap(addr, addr!.value, value);
}

export function AddInt32(addr: Address<number>, delta: number): number {
  return add(int32, addr, delta);
}

export function AndInt32(addr: Address<number>, mask: number): number {
  return swap(addr, int32.and(addr!.value, mask));
}

export function OrInt32(addr: Address<number>, mask: number): number {
  return swap(addr, int32.or(addr!.value, mask));
}

export function AddInt64(addr: Address<bigint>, delta: bigint): bigint {
  return add(int64, addr, delta);
}

export function AndInt64(addr: Address<bigint>, mask: bigint): bigint {
  return swap(addr, int64.and(addr!.value, mask));
}

export function OrInt64(addr: Address<bigint>, mask: bigint): bigint {
  return swap(addr, int64.or(addr!.value, mask));
}

export function AddUint32(addr: Address<number>, delta: number): number {
  return add(uint32, addr, delta);
}

export function AndUint32(addr: Address<number>, mask: number): number {
  return swap(addr, uint32.and(addr!.value, mask));
}

export function OrUint32(addr: Address<number>, mask: number): number {
  return swap(addr, uint32.or(addr!.value, mask));
}

export function AddUint64(addr: Address<bigint>, delta: bigint): bigint {
  return add(uint64, addr, delta);
}

export function AndUint64(addr: Address<bigint>, mask: bigint): bigint {
  return swap(addr, uint64.and(addr!.value, mask));
}

export function OrUint64(addr: Address<bigint>, mask: bigint): bigint {
  return swap(addr, uint64.or(addr!.value, mask));
}

export function AddUintptr(addr: Address<number>, delta: number): number {
  return add(uintptr, addr, delta);
}

export function AndUintptr(addr: Address<number>, mask: number): number {
  return swap(addr, uintptr.and(addr!.value, mask));
}

export function OrUintptr(addr: Address<number>, mask: number): number {
  return swap(addr, uintptr.or(addr!.value, mask));
}

export {
  compareAndSwap as CompareAndSwapInt32,
  compareAndSwap as CompareAndSwapInt64,
  compareAndSwap as CompareAndSwapUint32,
  compareAndSwap as CompareAndSwapUint64,
  compareAndSwap as CompareAndSwapUintptr,
  load as LoadInt32,
  load as LoadInt64,
  load as LoadUint32,
  load as LoadUint64,
  load as LoadUintptr,
  load as LoadPointer,
  store as StoreInt32,
  store as StoreInt64,
  store as StoreUint32,
  store as StoreUint64,
  store as StoreUintptr,
  store as StorePointer,
  swap as SwapInt32,
  swap as SwapInt64,
  swap as SwapUint32,
  swap as SwapUint64,
  swap as SwapUintptr,
  swap as SwapPointer,
};
