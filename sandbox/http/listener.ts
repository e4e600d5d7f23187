import { once } from 'node:events';
import http from 'node:http';
import https from 'node:https';
import type { AddressInfo, Socket } from 'node:net';
import { type TlsOptions, TLSSocket } from 'node:tls';
import type { Next } from '../model';
import { readRequest } from './request';
import { crash, failure, type Response } from './response';

const HOST = '127.0.0.1';
const BODY_BYTES = 1024 * 1024;

export interface Listener {
  url: string;
  server: http.Server;
  serve(handler: Next): void;
  close(): Promise<void>;
}

async function answer(incoming: http.IncomingMessage, origin: string, handler: Next): Promise<Response> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of incoming as AsyncIterable<Buffer>) {
    size += chunk.length;
    if (size <= BODY_BYTES) chunks.push(chunk);
  }
  if (size > BODY_BYTES) return failure(413, 'invalid_request', 'The request body is larger than 1 MiB.');

  const { socket, headers, method = 'GET', url = '/' } = incoming;
  const request = readRequest({ method, origin, headers }, url, Buffer.concat(chunks).toString());
  if (socket instanceof TLSSocket) {
    const x509 = socket.getPeerX509Certificate();
    request.certificate = x509 && { x509, trusted: socket.authorized };
  }
  return handler(request);
}

function send(outgoing: http.ServerResponse, { status, headers, json, text }: Response): void {
  outgoing.statusCode = status;
  for (const [name, value] of Object.entries(headers)) {
    if (value !== undefined) outgoing.setHeader(name, value);
  }
  outgoing.end(json ? JSON.stringify(json) : text);
}

/** Listens on loopback: with TLS if given its options. */
export async function listen(port: number, tls?: TlsOptions): Promise<Listener> {
  const server = tls ? https.createServer(tls) : http.createServer();
  // A client that reuses a connection just as the server drops it would see a reset.
  server.keepAliveTimeout = 120_000;
  const sockets = new Set<Socket>();
  server.on('connection', (socket: Socket) => {
    sockets.add(socket.once('close', () => sockets.delete(socket)));
  });
  await once(server.listen(port, HOST), 'listening');
  const url = `${tls ? 'https' : 'http'}://${HOST}:${(server.address() as AddressInfo).port}`;

  return {
    url,
    server,
    serve(handler) {
      server.on('request', (incoming: http.IncomingMessage, outgoing: http.ServerResponse) => {
        answer(incoming, url, handler)
          .then((response) => send(outgoing, response))
          .catch((error: unknown) => send(outgoing, crash(error)));
      });
    },
    async close() {
      const closed = once(server.close(), 'close');
      for (const socket of sockets) socket.destroy();
      await closed;
    },
  };
}
