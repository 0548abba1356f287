import http from 'node:http';
import type { AddressInfo } from 'node:net';
import { onTestFinished } from 'vitest';

export interface Received {
  method: string;
  url: URL;
  headers: http.IncomingHttpHeaders;
  bytes: Buffer;
  /** The parsed body, if it is JSON. */
  // biome-ignore lint/suspicious/noExplicitAny: each vendor's stand-in checks the shape itself.
  body: any;
  /** How it was answered. */
  outcome?: Failure;
}

/** A body that is no Buffer is sent as JSON. */
export interface Reply {
  status?: number;
  headers?: Record<string, string>;
  body?: unknown;
}

/** A reply, a bare status that asks for no pause, a request that is never answered, or a connection that is cut. */
export type Failure = Reply | number | 'hang' | 'cut';

/** A vendor's stand-in on loopback, which is closed when the test ends. */
export abstract class Loopback {
  readonly requests: Received[] = [];
  /** The tunnels that it was asked for as a proxy. It opens none. */
  readonly tunnels: http.IncomingMessage[] = [];
  /** Asked before each request is served, with its number, which counts from 1. It may wait. */
  fail: (number: number, request: Received) => Failure | undefined | Promise<Failure | undefined> = () => undefined;
  origin = '';
  /** If set, any other key is refused. */
  key: string | undefined;

  /** The Action's inputs that choose this server. */
  abstract get inputs(): Record<string, string>;

  protected abstract serve(request: Received): Reply | Promise<Reply>;

  /** Starts one, with these fields set. */
  static start<T extends Loopback>(this: new () => T, setup: Partial<T> = {}) {
    return Object.assign(new this(), setup).listen();
  }

  /** The inputs as the command's flags. */
  get flags() {
    return Object.entries(this.inputs).flatMap(([name, value]) => [`--${name}`, value]);
  }

  get posts() {
    return this.requests.filter(({ method }) => method === 'POST');
  }

  protected refusesKey(given: unknown) {
    return this.key !== undefined && given !== this.key;
  }

  async listen() {
    const server = http.createServer(async (incoming, response) => {
      const request = await this.receive(incoming);
      const outcome = (await this.fail(this.requests.push(request), request)) ?? (await this.serve(request));
      request.outcome = outcome;
      if (outcome === 'cut') response.destroy();
      else if (outcome !== 'hang') send(response, typeof outcome === 'number' ? refusal(outcome) : outcome);
    });
    server.on('connect', (request, socket) => {
      this.tunnels.push(request);
      socket.end('HTTP/1.1 403 Forbidden\r\n\r\n');
    });
    await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
    onTestFinished(() => void server.close().closeAllConnections());
    this.origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
    return this;
  }

  /** Fails the next requests, one for each failure. */
  failNext(...failures: Failure[]) {
    this.fail = () => failures.shift();
  }

  private async receive(incoming: http.IncomingMessage): Promise<Received> {
    const bytes = Buffer.concat(await incoming.toArray());
    const { method = 'GET', headers, url = '/' } = incoming;
    const body = headers['content-type']?.startsWith('application/json') ? JSON.parse(String(bytes)) : undefined;
    return { method, url: new URL(url, this.origin), headers, bytes, body };
  }
}

/** `GET /languages` */
export function routeOf({ method, url }: Received) {
  return `${method} ${url.pathname}`;
}

function refusal(status: number): Reply {
  return { status, headers: { 'retry-after': '0' }, body: { error: { message: http.STATUS_CODES[status] } } };
}

function send(response: http.ServerResponse, { status = 200, headers, body }: Reply) {
  const type = Buffer.isBuffer(body) ? 'application/octet-stream' : 'application/json';
  response.writeHead(status, { 'content-type': type, ...headers });
  response.end(Buffer.isBuffer(body) ? body : JSON.stringify(body));
}
