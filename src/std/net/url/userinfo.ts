import * as $ from "../../../runtime/index.ts";
import { signatures } from "../../internal/signatures.ts";
import { escape } from "./escape.ts";

export class Userinfo extends $.Struct {
  static $type: $.Type<Userinfo> = /* @__PURE__ */ $.struct("net/url.Userinfo", Userinfo, () => ({
    fields: { username: $.string, password: $.string, passwordSet: $.bool },
    pointerMethods: {
      ...signatures("Password", [], [$.string, $.bool]),
      ...signatures("String Username", [], [$.string]),
    },
  }));

  username: string;
  password: string;
  passwordSet: boolean;

  constructor(init: Partial<Userinfo> = {}) {
    super();
    this.username = init.username ?? "";
    this.password = init.password ?? "";
    this.passwordSet = init.passwordSet ?? false;
  }

  static Username(u: Userinfo | null): string {
    return u?.username ?? "";
  }

  static Password(u: Userinfo | null): [string, boolean] {
    return [u?.password ?? "", u?.passwordSet ?? false];
  }

  static String(u: Userinfo | null): string {
    if (u === null) return "";
    return escape(u.username, "user") + (u.passwordSet ? ":" + escape(u.password, "user") : "");
  }

  Username(): string {
    return this.username;
  }

  Password(): [string, boolean] {
    return Userinfo.Password(this);
  }

  String(): string {
    return Userinfo.String(this);
  }
}

export function User(username: string): Userinfo {
  return new Userinfo({ username });
}

export function UserPassword(username: string, password: string): Userinfo {
  return new Userinfo({ username, password, passwordSet: true });
}
