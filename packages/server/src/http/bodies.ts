import { parse } from '@eddydb/codec'
import { type Limits, nestsDeeper, Refusal } from '../limits'

/** The levels around a value in a push: the body, `edits`, the pair, the mutation, `lists`, one of them and its values. */
const ENVELOPE = 7

export function parseBody(text: string, limits: Limits): unknown {
  if (nestsDeeper(text, limits.depth + ENVELOPE))
    throw new Refusal(413, `A document may nest ${limits.depth} levels at most.`, { isFinal: true })
  try {
    return parse(text)
  } catch (error) {
    throw new Refusal(400, (error as Error).message)
  }
}

/**
 * Reads the bodies of requests. Anybody can start one, so they are counted apart from the requests that are being
 * worked on, and when there are too many, the one that has been silent longest gives way.
 */
export class Bodies {
  /** What ends each upload, the longest silent first. */
  readonly #uploads = new Set<(refusal: Refusal) => void>()
  readonly #limits: Limits

  constructor(limits: Limits) {
    this.#limits = limits
  }

  /** Stops reading as soon as the body is too large, whatever its headers say. */
  async read(request: Request, route: string): Promise<unknown> {
    const { bodyBytes, bodyMilliseconds, requests } = this.#limits
    // A page of another origin cannot send this type without asking first.
    if (request.headers.get('content-type')?.split(';')[0]!.trim().toLowerCase() !== 'application/json') {
      throw new Refusal(415, `A ${route} must have the content type application/json.`)
    }
    const tooLarge = (): Refusal => new Refusal(413, `A ${route} may have ${bodyBytes} bytes at most.`)
    if (Number(request.headers.get('content-length')) > bodyBytes) throw tooLarge()

    const uploads = this.#uploads
    let end!: (refusal: Refusal) => void
    const ended = new Promise<never>((_, reject) => (end = reject))
    const [stalest] = uploads.size >= requests ? uploads : []
    if (stalest && uploads.delete(stalest)) stalest(new Refusal(408, 'The body was too slow for a busy server.'))
    uploads.add(end)
    const timer = setTimeout(
      () => end(new Refusal(408, `The body did not arrive within ${bodyMilliseconds} ms.`)),
      bodyMilliseconds,
    )

    const collect = async (): Promise<string> => {
      const reader = request.body?.getReader()
      const chunks: Uint8Array[] = []
      for (let size = 0; reader;) {
        const { done, value } = await reader.read().catch(() => {
          throw new Refusal(400, 'The body broke off.')
        })
        if (done || !uploads.delete(end)) break
        uploads.add(end)
        if ((size += value.length) > bodyBytes) throw tooLarge()
        chunks.push(value)
      }
      return Buffer.concat(chunks).toString()
    }
    try {
      return parseBody(await Promise.race([ended, collect()]), this.#limits)
    } finally {
      clearTimeout(timer)
      uploads.delete(end)
    }
  }
}
