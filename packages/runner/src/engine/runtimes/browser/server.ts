// The loopback server of one run. Everything on it is behind a random path, and it knows no folder: see site.ts.
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { type WebSocket, WebSocketServer } from 'ws';
import type { Scratch } from '../../../system/scratch.js';

export interface Resource {
  readonly type: string;
  readonly body: string | Uint8Array;
}

/** `host` is the name that the browser used, and `path` what follows the random one. */
export interface Routes {
  get(host: string, path: string): Promise<Resource | undefined>;
  connect(host: string, socket: WebSocket): void;
}

export interface Server {
  readonly port: number;
  /** The random path, with a slash at each end. */
  readonly root: string;
  /** Leads to the root, once. Other users can read it on the browser's command line. */
  readonly entrance: string;
}

/** An isolated page gets a finer clock. */
const HEADERS = {
  'cross-origin-opener-policy': 'same-origin',
  'cross-origin-embedder-policy': 'require-corp',
  'cross-origin-resource-policy': 'cross-origin',
  'cache-control': 'no-store',
};

export async function startServer(scratch: Scratch, routes: Routes): Promise<Server> {
  const root = `/${randomUUID()}/`;
  const entrance = `/${randomUUID()}`;
  let hasEntered = false;
  const hostOf = ({ headers, url }: IncomingMessage): string | undefined =>
    url?.startsWith(root) ? /^(127\.0\.0\.1|\w+\.localhost):\d+$/.exec(headers.host ?? '')?.[1] : undefined;

  const respond = async (request: IncomingMessage, response: ServerResponse): Promise<unknown> => {
    if (request.url === entrance && !hasEntered) {
      hasEntered = true;
      return response.writeHead(302, { ...HEADERS, location: root }).end();
    }
    const host = hostOf(request);
    const resource = host && (await routes.get(host, request.url!.slice(root.length)));
    if (!resource) return response.writeHead(404).end();
    // The measured code reaches this server and nothing else.
    const policy = `default-src 'self' 'unsafe-inline' 'unsafe-eval' blob: data:; frame-src http://*.localhost:${port}`;
    return response
      .writeHead(200, { ...HEADERS, 'content-security-policy': policy, 'content-type': resource.type })
      .end(resource.body);
  };
  const server = createServer((request, response) => void respond(request, response).catch(() => response.destroy()));
  const sockets = new WebSocketServer({ noServer: true });
  server.on('upgrade', (request, socket, head) => {
    const host = hostOf(request);
    if (host === undefined) socket.destroy();
    else
      sockets.handleUpgrade(request, socket, head, (opened) =>
        routes.connect(
          host,
          opened.on('error', () => {}),
        ),
      );
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.address() as AddressInfo;
  scratch.defer(() => {
    for (const socket of sockets.clients) socket.terminate();
    server.close();
    server.closeAllConnections();
  });
  return { port, root, entrance: `http://127.0.0.1:${port}${entrance}` };
}
