export * from "../../../std/internal/sockets/index.ts";
