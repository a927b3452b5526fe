import { host } from "../../../../../../runtime/host.ts";
import * as $ from "../../../../../../runtime/index.ts";

type Bytes = $.Slice<number>;

interface Cipher {
  setAAD(data: Uint8Array): void;
  update(data: Uint8Array): Uint8Array;
  final(): Uint8Array;
  getAuthTag(): Uint8Array;
  setAuthTag(tag: Uint8Array): void;
}

type Maker = "createCipheriv" | "createDecipheriv";
type CryptoModule = Record<
  Maker,
  (name: string, key: Uint8Array, nonce: Uint8Array, options: object) => Cipher
>;

function start(maker: Maker, key: Bytes, nonce: Bytes, data: Bytes, authTagLength: number): Cipher {
  const crypto = host().module<CryptoModule>("crypto")!;
  const cipher = crypto[maker](`aes-${key.length * 8}-gcm`, $.view(key), $.view(nonce), { authTagLength });
  cipher.setAAD($.view(data));
  return cipher;
}

export function hostHasGCM(): boolean {
  return host().process !== undefined;
}

export function sealByHost(
  out: Bytes,
  key: Bytes,
  nonce: Bytes,
  plaintext: Bytes,
  data: Bytes,
  tagSize: number,
): void {
  const cipher = start("createCipheriv", key, nonce, data, tagSize);
  $.view(out).set(cipher.update($.view(plaintext)));
  cipher.final();
  $.view(out).set(cipher.getAuthTag(), plaintext.length);
}

export function openByHost(
  out: Bytes,
  key: Bytes,
  nonce: Bytes,
  ciphertext: Bytes,
  data: Bytes,
  tagSize: number,
): boolean {
  const cipher = start("createDecipheriv", key, nonce, data, tagSize);
  const sealed = $.view(ciphertext);
  cipher.setAuthTag(sealed.subarray(-tagSize));
  const plaintext = cipher.update(sealed.subarray(0, -tagSize));
  try {
    cipher.final();
  } catch {
    return false;
  }
  $.view(out).set(plaintext);
  return true;
}
