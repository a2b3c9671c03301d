import { SyncError } from '@eddydb/core'
import { UnreachableError } from '../failures'
import { checkMilliseconds } from '../timers'

/** The version of the wire protocol. Every request names it. */
const PROTOCOL = '1'

type HeaderList = ConstructorParameters<typeof Headers>[0]

export interface HttpTransportOptions {
  /** Where the sync server is mounted. In a browser it may be relative to the page. */
  url: string | URL
  /** A function is called for each request, so it can renew a token. */
  headers?: HeaderList | (() => HeaderList | Promise<HeaderList>)
  /** As for `fetch`. Set `'include'` to send cookies to another origin. */
  credentials?: 'include' | 'omit' | 'same-origin'
  /** Milliseconds after which a push or a pull counts as failed, 60,000 by default. */
  timeout?: number
  /** Used in place of the global one. */
  fetch?: (request: Request) => Response | Promise<Response>
}

export interface Call {
  route: 'push' | 'pull' | 'events'
  query?: [string, string][]
  body?: string
  signal: AbortSignal
}

/** Builds requests to one server, and turns whatever goes wrong with them into a `SyncError`. */
export class Connection {
  constructor(private readonly options: HttpTransportOptions) {
    const url: unknown = options?.url
    if (typeof url !== 'string' && !(url instanceof URL)) {
      throw new SyncError('createHttpTransport needs the url of a sync server.', { value: url })
    }
    checkMilliseconds('timeout', options.timeout, 1)
  }

  /** Resolved late, so that a module with a relative URL can be imported while rendering on a server. */
  private base(): URL {
    const { url, fetch: send } = this.options
    const problem = `The url of the sync server must start with http:// or https://, or be a path in a page, but got "${String(url)}".`
    let base: URL
    try {
      base = new URL(url, globalThis.location?.href)
    } catch (cause) {
      throw new SyncError(problem, { value: url, cause })
    }
    // "localhost:8787" parses, as a scheme, and would pass for being offline for ever.
    if (!send && !base.pathname.startsWith('/')) throw new SyncError(problem, { value: url })
    return base
  }

  /** The response, if it is a success. Otherwise the error's `value` is the HTTP status. */
  async open({ route, query = [], body, signal }: Call): Promise<Response> {
    const { headers: given, credentials, fetch: send = (request) => fetch(request) } = this.options
    const url = this.base()
    url.pathname = `${url.pathname.replace(/\/$/, '')}/${route}`
    url.searchParams.set('protocol', PROTOCOL)
    for (const [name, value] of query) url.searchParams.append(name, value)
    const headers = new Headers(typeof given === 'function' ? await given() : given)
    if (body !== undefined) headers.set('content-type', 'application/json')
    const request = new Request(url, {
      method: body === undefined ? 'GET' : 'POST',
      headers,
      body,
      credentials,
      signal,
    })

    const response = await reach(route, async () => send(request))
    if (response.ok) return response
    const text = await reach(route, () => response.text())
    throw new SyncError(`The server refused the ${route} with status ${response.status}: ${explain(text)}`, {
      value: response.status,
    })
  }

  async read(call: Omit<Call, 'signal'>): Promise<string> {
    const abort = new AbortController()
    const { timeout = 60_000 } = this.options
    const timer = setTimeout(() => abort.abort(new Error(`no reply within ${timeout} ms`)), timeout)
    try {
      const response = await this.open({ ...call, signal: abort.signal })
      return await reach(call.route, () => response.text())
    } finally {
      clearTimeout(timer)
    }
  }
}

async function reach<R>(route: string, work: () => Promise<R>): Promise<R> {
  try {
    return await work()
  } catch (cause) {
    throw new UnreachableError(`The ${route} did not get through to the server: ${String(cause)}`, { cause })
  }
}

/** The server gives `{ error }`, but a proxy in between may give a whole page. */
function explain(body: string): string {
  try {
    return String((JSON.parse(body) as { error?: unknown }).error ?? body).slice(0, 300)
  } catch {
    return body.slice(0, 300)
  }
}
