import { Collection, createIndex } from '@eddydb/core'
import { createRandom } from '../data/random'
import { collectGarbage, sample } from '../harness/measure'
import type { Options } from '../harness/suite'
import type { Line } from '../harness/side-by-side'

const FIELDS = Array.from({ length: 40 }, (_, i) => `f${i}`)

/** Fields alternate between strings and numbers, and each pair has this many values in turn. */
const VALUES = [200, 5, 1000, 50, 10_000]

/** Inserts are timed in batches, each of single calls, so that the clock's own cost does not show. */
const BATCH = 20

/** The documents are the same in every row, so only the number of indexes differs. */
export async function measureInserts({ size, seconds }: Options): Promise<Line[]> {
  const lines: Line[] = []
  for (const count of [2, 20, 40]) {
    const random = createRandom(1)
    const valueFor = (i: number): string | number => {
      const value = random.below(VALUES[(i >> 1) % VALUES.length]!)
      return i % 2 ? value : `v${value}`
    }
    let nextId = 0
    const documents = (length: number): { id: number }[] =>
      Array.from({ length }, () => Object.fromEntries([['id', nextId++], ...FIELDS.map((f, i) => [f, valueFor(i)])]))
    const rows = new Collection<{ id: number; [field: string]: unknown }, number>({
      indices: FIELDS.slice(0, count).map((field) => createIndex(field)),
    })
    rows.insertMany(documents(size))
    await collectGarbage()

    let batch: { id: number }[] = []
    const { median } = await sample({
      seconds,
      maxSteps: 1000,
      before: () => (batch = documents(BATCH)),
      run: () => batch.forEach((document) => rows.insert(document)),
    })
    const last = FIELDS[count - 1]!
    if (rows.find({ [last]: { $gte: 0 } }).count() !== nextId) throw new Error(`The index on ${last} lost documents.`)
    await rows.dispose()
    lines.push({
      name: `insert-${count}`,
      title: `Insert with ${count} indexes`,
      unit: 'ms',
      figure: { ...median, value: median.value / BATCH },
      targets: count === 20 ? { Target: { atMost: 5 * lines[0]!.figure.value } } : undefined,
    })
  }
  return lines
}
