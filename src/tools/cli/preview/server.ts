import { once } from "node:events";
import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { withoutControls } from "../../../core/internal.ts";
import { Failure } from "../../../sources/read/failure.ts";
import type { PreviewRequest } from "../definition/request.ts";
import { print } from "../print.ts";
import { manScreen, markdownPage } from "./documents.ts";
import type { Drawings } from "./drawings.ts";
import type { Choice, Screen, Status } from "./protocol.ts";
import { textScreen } from "./screen.ts";
import { type Session, startSession } from "./session.ts";

/** Set by the build, from the folder `page`: each file's type and text, by its address. */
declare const PREVIEW_FILES: Readonly<Record<string, readonly [type: string, text: string]>>;

const LOOPBACK = "127.0.0.1";
const WIDEST = 500;
const PAGE_POLICY = "default-src 'self'; img-src data:; base-uri 'none'; frame-ancestors 'none'";
/** A document holds the author's text and overrides, so it can run nothing and load nothing. */
const DOCUMENT_POLICY =
  "sandbox allow-same-origin; default-src 'none'; style-src 'unsafe-inline'; frame-ancestors 'self'";

function readChoice(query: URLSearchParams, { styles }: Status): Choice {
  const [width, style] = [Number(query.get("width")), query.get("style") ?? ""];
  if (!Number.isInteger(width) || width < 1 || width > WIDEST)
    throw new Failure(`width: expected 1 to ${WIDEST}`);
  if (!styles.includes(style)) throw new Failure(`style: expected one of ${styles.join(", ")}`);
  const view = query.get("view") as Choice["view"];
  return { path: query.getAll("path"), view, style, width, source: query.has("source") };
}

function screenOf(drawings: Drawings, choice: Choice): string {
  const { view, source, width } = choice;
  if (view !== "man" && view !== "markdown" && view !== "html") return drawings.terminal(choice);
  const text = drawings.document(choice);
  const shown: Screen = view === "man" && !source ? manScreen(text, width) : { isDocument: true };
  return JSON.stringify(source ? textScreen(text) : shown);
}

function answer({ url = "", method }: IncomingMessage, response: ServerResponse, session: Session): void {
  const { pathname, searchParams: query } = new URL(url, "http://preview");
  const send = (code: number, type: string, body: string, policy: string = PAGE_POLICY): void => {
    const headers = {
      "Content-Security-Policy": policy,
      "X-Content-Type-Options": "nosniff",
      "Cache-Control": "no-store",
    };
    response.writeHead(code, { ...headers, "Content-Type": `${type}; charset=utf-8` }).end(body);
  };
  const file = Object.hasOwn(PREVIEW_FILES, pathname) && PREVIEW_FILES[pathname];
  const drawings = session.drawings();
  if (method !== "GET") send(405, "text/plain", "Only GET is served.");
  else if (file) send(200, ...file);
  else if (!drawings || !["/screen", "/details", "/document"].includes(pathname))
    send(404, "text/plain", "Not found.");
  else {
    try {
      const choice = readChoice(query, session.status());
      if (pathname === "/screen") send(200, "application/json", screenOf(drawings, choice));
      else if (pathname === "/details")
        send(200, "application/json", drawings.details(choice, query.getAll("call").map(Number)));
      else {
        const text = drawings.document(choice);
        send(200, "text/html", choice.view === "html" ? text : markdownPage(text), DOCUMENT_POLICY);
      }
    } catch (error) {
      send(
        422,
        "application/json",
        JSON.stringify({ error: withoutControls((error as Error).message) } satisfies Screen),
      );
    }
  }
}

/** Serves until the process is interrupted. */
export async function preview(request: PreviewRequest): Promise<void> {
  if (request.source === "-")
    throw new Failure("preview follows a file as it is saved, so it cannot read standard input");
  const listeners = new Set<ServerResponse>();
  const tell = (listener: ServerResponse, status: Status): unknown =>
    listener.write(`data: ${JSON.stringify(status)}\n\n`);
  const session = await startSession(request, (status) => {
    for (const listener of listeners) tell(listener, status);
  });
  const server = createServer((incoming, response) => {
    const { port } = server.address() as AddressInfo;
    // Another site's name can be made to resolve to this address.
    if (![LOOPBACK, "localhost"].some((name) => incoming.headers.host === `${name}:${port}`)) {
      response
        .writeHead(403, { "Content-Type": "text/plain" })
        .end("The preview answers only to its own address.");
    } else if (incoming.url === "/status") {
      listeners.add(response.writeHead(200, { "Content-Type": "text/event-stream" }));
      response.on("close", () => listeners.delete(response));
      tell(response, session.status());
    } else if (URL.canParse(incoming.url ?? "", "http://preview")) answer(incoming, response, session);
    else response.writeHead(400).end();
  });
  await once(server.listen(request.port, LOOPBACK), "listening").catch(({ code }) => {
    throw new Failure(`port ${request.port}: ${code === "EADDRINUSE" ? "it is in use" : code}`);
  });
  await print(
    `Previewing ${request.source} at http://${LOOPBACK}:${(server.address() as AddressInfo).port}/`,
  );
  await once(server, "close");
}
