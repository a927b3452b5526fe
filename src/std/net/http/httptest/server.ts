import * as $ from "../../../../runtime/index.ts";
import * as context from "../../../context/index.ts";
import { signatures } from "../../../internal/signatures.ts";
import { type Listener, Listener$type } from "../../interfaces.ts";
import { Listen } from "../../listener.ts";
import * as http from "../index.ts";

export class Server extends $.Struct {
  static $type: $.Type<Server> = /* @__PURE__ */ $.struct("net/http/httptest.Server", Server, () => ({
    fields: { URL: $.string, Listener: Listener$type, Config: http.Server.$type.ptr },
    pointerMethods: {
      ...signatures("Client", [], [http.Client.$type.ptr]),
      ...signatures("Close CloseClientConnections Start", [], []),
    },
  }));

  URL: string;
  Listener: Listener | null;
  Config: http.Server | null;
  private readonly client = new http.Client({ Transport: new http.Transport() });

  constructor(init: Partial<Server> = {}) {
    super();
    this.URL = init.URL ?? "";
    this.Listener = init.Listener ?? null;
    this.Config = init.Config ?? null;
  }

  Start(): void {
    if (this.URL !== "") throw $.panic("Server already started");
    $.go(() => this.Config!.Serve(this.Listener));
    return $.after(this.Listener!.Addr(), (address) => void (this.URL = `http://${address!.String()}`));
  }

  Client(): http.Client {
    return this.client;
  }

  Close(): void {
    const stopped = $.after(this.Listener!.Close(), () => this.Config!.Shutdown(context.Background()));
    return $.after(stopped, () => {
      this.client.CloseIdleConnections();
      return new http.Client().CloseIdleConnections();
    });
  }

  CloseClientConnections(): void {
    for (const connection of this.Config!.connections) connection.abort();
  }
}

export function NewUnstartedServer(handler: http.Handler | null): Server {
  return $.after(Listen("tcp", "127.0.0.1:0"), ([listener, err]) => {
    if (err !== null) throw $.panic(`httptest: failed to listen on a port: ${err.Error()}`);
    return new Server({ Listener: listener, Config: new http.Server({ Handler: handler }) });
  });
}

export function NewServer(handler: http.Handler | null): Server {
  return $.after(NewUnstartedServer(handler), (server) => $.after(server.Start(), () => server));
}
