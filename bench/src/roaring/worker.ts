import { Collection, type Selector } from '@eddydb/core'
import { roaring } from '@eddydb/roaring'
import { RoaringUint8Array } from 'roaring-wasm'
import { createRandom } from '../data/random'
import { serveJob } from '../harness/child'
import { retainedBytes, sample } from '../harness/measure'
import { type Job, type Line, timeOnce, timeQuery } from '../harness/side-by-side'

/** Three fields are spread evenly. `day` rises with insertion, so each of its values is one run of slots. */
interface Event {
  id: number
  status: number
  level: number
  owner: number
  day: number
}

const MAX_DOCUMENTS = 10_000_000

interface Question {
  title: string
  selector(step: number): Selector<Event>
  /** The same condition for step 0, for a scan. */
  holds(event: Event): boolean
  /** Absent for a count. */
  limit?: number
}

const questions: Record<string, Question> = {
  pair: {
    title: 'count two common values',
    selector: (step) => ({ status: step % 5, level: 2 }),
    holds: ({ status, level }) => status === 0 && level === 2,
  },
  ranges: {
    title: 'count a value and two ranges',
    selector: (step) => ({ status: step % 5, level: { $gte: 3 }, day: { $gte: 100, $lt: 130 } }),
    holds: ({ status, level, day }) => status === 0 && level >= 3 && day >= 100 && day < 130,
  },
  rare: {
    title: 'fetch a rare value among two common ones',
    selector: (step) => ({ owner: step % 200, status: 1, level: 2 }),
    holds: ({ owner, status, level }) => owner === 0 && status === 1 && level === 2,
    limit: 0,
  },
  all: {
    title: 'fetch all with two common values',
    selector: (step) => ({ status: step % 5, level: 2 }),
    holds: ({ status, level }) => status === 0 && level === 2,
    limit: 0,
  },
  page: {
    title: 'fetch the first 50 with two common values',
    selector: (step) => ({ status: step % 5, level: 4 }),
    holds: ({ status, level }) => status === 0 && level === 4,
    limit: 50,
  },
}

/** A block too large for any gap lands at the top of the heap in use, which Node's own figures leave out. */
async function usedBytes(): Promise<number> {
  const block = new RoaringUint8Array(64_000_000)
  const top = block.asTypedArray().byteOffset
  block.dispose()
  return top + (await retainedBytes())
}

serveJob(async ({ engine, name, options: { size, seconds } }: Job) => {
  const count = size * (name === 'large' ? 10 : 50)
  if (count > MAX_DOCUMENTS) throw new Error(`${count} documents would take too much memory. Lower --size.`)
  const type = engine === 'roaring' ? await roaring() : undefined
  const { below } = createRandom(1)
  const events = new Collection<Event, number>({ autoIndex: false })
  for (let start = 0; start < count; start += size) {
    const ids = Array.from({ length: size }, (_, i) => start + i)
    events.insertMany(
      ids.map((id) => ({
        id,
        status: below(5),
        level: below(5),
        owner: below(200),
        day: Math.floor((id * 1000) / count),
      })),
    )
  }
  const lines: Line[] = []
  const add = (key: string, title: string, rest: Omit<Line, 'name' | 'title'>): unknown =>
    lines.push({ name: `${name}-${key}`, title: `${count.toLocaleString('en')}: ${title}`, ...rest })

  const before = await usedBytes()
  const build = (): void => ['status', 'level', 'owner', 'day'].forEach((field) => events.createIndex(field, { type }))
  add('build', 'build four indexes', { unit: 'ms', figure: timeOnce(build) })
  const figure = { value: (((await usedBytes()) - before) * 1000) / count, samples: 1 }
  add('memory', 'memory for 1,000 documents', { unit: 'bytes', figure })

  // The last document moves between two owners that no question asks for.
  let turn = 0
  const write = (): unknown => events.updateOne({ id: count - 1 }, { $set: { owner: 200 + (turn++ % 2) } })
  write()
  const describe = (result: number | Event[]): string =>
    typeof result === 'number' ? `${result}` : `${result.length} ${result.reduce((sum, { id }) => sum + id, 0)}`
  for (const [key, { title, selector, holds, limit }] of Object.entries(questions)) {
    const ask = (filter: Selector<Event> | typeof holds): number | Event[] =>
      limit === undefined ? events.find(filter).count() : events.find(filter, { limit }).fetch()
    const timing = await timeQuery({ write, cycle: 5, run: (step) => ask(selector(step)), describe }, seconds / 2)
    if (timing.answers[0] !== describe(ask(holds))) throw new Error(`${key} disagrees with a scan.`)
    add(key, title, { unit: 'ms', ...timing })
  }

  const run = (): unknown => events.updateOne({ id: below(count) }, { $set: { status: below(5), owner: below(200) } })
  const { median } = await sample({ seconds: seconds / 2, maxSteps: 30_000, run })
  add('update', 'update two indexed fields', { unit: 'ms', figure: median })
  return lines
})
