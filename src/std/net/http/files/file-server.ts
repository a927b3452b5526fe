import * as $ from "../../../../runtime/index.ts";
import * as errors from "../../../errors/index.ts";
import * as fs from "../../../io/fs/index.ts";
import * as path from "../../../path/index.ts";
import { errno } from "../../../syscall/errno.ts";
import { URL } from "../../url/index.ts";
import { TimeFormat } from "../constants.ts";
import { escapeHTML, handlerOf, reply } from "../handlers.ts";
import { Header } from "../header.ts";
import type { Handler, ResponseWriter } from "../interfaces.ts";
import type { Request } from "../request.ts";
import { fail, isKnown, serveContent, unmetCondition } from "./content.ts";
import { Dir$type, type File, type FileSystem, FS } from "./file-system.ts";

const indexPage = "/index.html";

function* failFor(w: ResponseWriter, err: $.error): $.Task<void> {
  for (const missing of [fs.ErrNotExist, errno("ENOTDIR")]) {
    if (yield* $.wait(errors.Is(err, missing))) return yield* fail(w, "404 page not found", 404);
  }
  if (yield* $.wait(errors.Is(err, fs.ErrPermission))) return yield* fail(w, "403 Forbidden", 403);
  yield* fail(w, "500 Internal Server Error", 500);
}

function* redirect(w: ResponseWriter, r: Request, target: string): $.Task<void> {
  Header.Set(yield* $.wait(w.Header()), "Location", target + (r.URL!.RawQuery && "?" + r.URL!.RawQuery));
  yield* reply(w, 301, "");
}

function* list(w: ResponseWriter, r: Request, folder: File, info: fs.FileInfo): $.Task<void> {
  const modtime = yield* $.wait(info.ModTime());
  if (unmetCondition(r, "", modtime) === 304) return yield* reply(w, 304, "");
  const [infos, err] = yield* $.wait(folder.Readdir(-1));
  if (err !== null) return yield* fail(w, "Error reading directory", 500);
  const entries: [name: string, suffix: string][] = [];
  for (const entry of infos)
    entries.push([yield* $.wait(entry!.Name()), (yield* $.wait(entry!.IsDir())) ? "/" : ""]);
  const names = entries.sort((a, b) => $.compare(a[0], b[0])).map((entry) => entry.join(""));
  const links = names.map((Path) => `<a href="${new URL({ Path }).String()}">${escapeHTML(Path)}</a>\n`);
  const header = yield* $.wait(w.Header());
  if (isKnown(modtime)) Header.Set(header, "Last-Modified", modtime.UTC().Format(TimeFormat));
  Header.Set(header, "Content-Type", "text/html; charset=utf-8");
  yield* reply(
    w,
    200,
    `<!doctype html>\n<meta name="viewport" content="width=device-width">\n<pre>\n${links.join("")}</pre>\n`,
  );
}

/** Calls `use` with the open file, or gives the error. */
function* withFile(
  root: FileSystem,
  name: string,
  use: (file: File, info: fs.FileInfo) => $.Task<void>,
): $.Task<$.error> {
  const [file, err] = yield* $.wait(root.Open(name));
  if (err !== null) return err;
  try {
    const [info, statError] = yield* $.wait(file!.Stat());
    if (statError === null) yield* use(file!, info!);
    return statError;
  } finally {
    yield* $.wait(file!.Close());
  }
}

/** `mirrorsURL` says that the name is the request's own path, whose last slash must then suit the file. */
function* serve(
  w: ResponseWriter,
  r: Request,
  root: FileSystem,
  name: string,
  mirrorsURL: boolean,
): $.Task<void> {
  const asked = r.URL!.Path;
  if (asked.endsWith(indexPage)) return yield* redirect(w, r, "./");
  function* send(file: File, info: fs.FileInfo): $.Task<void> {
    yield* serveContent(w, r, yield* $.wait(info.Name()), yield* $.wait(info.ModTime()), file);
  }
  const err = yield* withFile(root, name, function* (file, info) {
    const base = new URL({ Path: path.Base(asked) }).String();
    if (!(yield* $.wait(info.IsDir())))
      return yield* mirrorsURL && asked.endsWith("/") ? redirect(w, r, "../" + base) : send(file, info);
    if (!asked.endsWith("/")) return yield* redirect(w, r, base + "/");
    if ((yield* withFile(root, name.replace(/\/$/, "") + indexPage, send)) !== null)
      yield* list(w, r, file, info);
  });
  if (err !== null) yield* failFor(w, err);
}

function serveNamed(w: ResponseWriter, r: Request, root: FileSystem, name: string): void {
  const climbs = r.URL!.Path.split(/[/\\]/).includes("..");
  return $.drive(climbs ? fail(w, "invalid URL path", 400) : serve(w, r, root, name, false));
}

export function ServeFile(w: ResponseWriter | null, r: Request | null, name: string): void {
  const [folder, file] = path.Split(name);
  return serveNamed(w!, r!, Dir$type.box(folder), file);
}

export function ServeFileFS(
  w: ResponseWriter | null,
  r: Request | null,
  fsys: fs.FS | null,
  name: string,
): void {
  return serveNamed(w!, r!, FS(fsys), name);
}

export function FileServer(root: FileSystem | null): Handler {
  return handlerOf((w, r) => {
    if (r.URL!.Path[0] !== "/") r.URL!.Path = "/" + r.URL!.Path;
    return $.drive(serve(w, r, root!, path.Clean(r.URL!.Path), true));
  });
}

export function FileServerFS(root: fs.FS | null): Handler {
  return FileServer(FS(root));
}
