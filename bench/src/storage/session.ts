import { mkdtemp, rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { isDeepStrictEqual } from 'node:util'
import { type BrowserContext, launchChromiumWithProfile, type Page } from '@eddydb/testing'
import { createRandom } from '../data/random'
import type { Fields, Row } from '../data/shape'
import type { Steps } from './app/main'

const MAX_UPDATES = 6000
const LEAST_UPDATES = 4

/** One engine with one browser profile. It keeps the rows that should be stored, and throws on a wrong answer. */
export class Session {
  private browser: BrowserContext | undefined
  private page!: Page
  private readonly expected: Map<string, Row>

  private constructor(
    private readonly url: string,
    private readonly profile: string,
    private readonly engine: string,
    private readonly fields: Fields,
    rows: Row[],
  ) {
    this.expected = new Map(rows.map((row) => [row.id, row]))
  }

  /** Starts from an empty profile, and leaves neither it nor a browser behind. */
  static async run<R>(
    { url, engine, fields, rows }: { url: string; engine: string; fields: Fields; rows: Row[] },
    work: (session: Session) => Promise<R>,
  ): Promise<R> {
    const session = new Session(url, await mkdtemp(join(tmpdir(), 'eddydb-bench-')), engine, fields, rows)
    try {
      return await work(session)
    } finally {
      await session.browser?.close()
      await rm(session.profile, { recursive: true, maxRetries: 5 })
    }
  }

  async insert(): Promise<number> {
    await this.restart()
    return this.call('insert', this.engine, JSON.stringify([...this.expected.values()]))
  }

  async coldStart(): Promise<number> {
    await this.restart()
    const rows = [...this.expected.values()]
    const { status } = this.fields
    const [time, count] = await this.call('start', this.engine, status, rows[0]![status]!)
    const right = rows.filter((row) => row[status] === rows[0]![status]).length
    if (count !== right) throw new Error(`counted ${count} after a restart, but a plain array gives ${right}`)
    return time
  }

  /** Changes one field of a random row at a time. The first third are the warm-up. */
  async update(seconds: number): Promise<number[]> {
    const [random, rows, { label }] = [createRandom(2), [...this.expected.values()], this.fields]
    const edits = Array.from({ length: MAX_UPDATES }, (_, step) => ({ ...random.pick(rows), [label]: `Edit ${step}` }))
    const times = await this.call('update', JSON.stringify(edits), label, seconds, LEAST_UPDATES)
    for (const row of edits.slice(0, times.length)) this.expected.set(row.id, row)
    return times.slice(Math.floor(times.length / 3))
  }

  /** Compares every row that the engine has with what was written. Call it after a cold start. */
  async verify(): Promise<void> {
    const found = JSON.parse(await this.call('all')) as Row[]
    const isRight =
      found.length === this.expected.size &&
      isDeepStrictEqual(new Map(found.map((row) => [row.id, row])), this.expected)
    if (!isRight) throw new Error('the rows after a restart are not those that were written')
  }

  private async restart(): Promise<void> {
    await this.browser?.close()
    this.browser = await launchChromiumWithProfile(this.profile)
    this.page = this.browser.pages()[0] ?? (await this.browser.newPage())
    await this.page.goto(this.url)
  }

  private call<K extends keyof Steps>(step: K, ...args: Parameters<Steps[K]>): ReturnType<Steps[K]> {
    type Host = { steps: Record<string, (...args: unknown[]) => unknown> }
    const call = { step: step as string, args: args as unknown[] }
    return this.page.evaluate(
      ({ step, args }) => (globalThis as unknown as Host).steps[step]!(...args),
      call,
    ) as ReturnType<Steps[K]>
  }
}
