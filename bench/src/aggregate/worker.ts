import { isDeepStrictEqual } from 'node:util'
import { dataSets } from '../data/data-sets'
import { createRandom } from '../data/random'
import type { Fields, Row, Value } from '../data/shape'
import { serveJob } from '../harness/child'
import { retainedBytes, sample } from '../harness/measure'
import type { Figure, Options } from '../harness/suite'
import type { Line, Load, Side } from './engine'

export interface Job {
  /** The URL of a module that exports `load`. */
  engine: string
  query: 'group' | 'join'
  options: Options
}

const byKey = (lines: Line[]): Map<Value, Line> => new Map(lines.map((line) => [line[0]!, line]))

/** The right answer, from plain loops. */
function answer(query: Job['query'], { rows, groups }: Record<Side, Row[]>, fields: Fields): Map<Value, Line> {
  const names = new Map(groups.map(({ id, name }) => [id as Value, name!]))
  if (query === 'join')
    return byKey(rows.map((row) => [row.id, row[fields.unindexed]!, names.get(row[fields.group]!)!]))
  const lines = new Map<Value, [Value, number, number, number]>()
  for (const row of rows) {
    const [key, count, sum, top] = lines.get(row[fields.owner]!) ?? [row[fields.owner]!, 0, 0, -Infinity]
    lines.set(key, [key, count + 1, sum + Number(row[fields.unindexed]), Math.max(top, Number(row[fields.order]))])
  }
  return lines
}

serveJob(async ({ engine: url, query, options }: Job): Promise<Record<string, Figure>> => {
  const { load } = (await import(url)) as { load: Load }
  const { fields, generate } = dataSets[options.data]
  const rows = generate(options.size)
  const groups = [...new Set(rows.map((row) => String(row[fields.group])))].map((id) => ({ id, name: `Name of ${id}` }))
  const tables: Record<Side, Row[]> = { rows, groups }
  const engine = load(structuredClone(tables), fields)

  let heard: Line[] = []
  const unopened = await retainedBytes()
  const start = performance.now()
  const read = await engine.open(query, (line) => heard.push(line))
  read()
  const first = performance.now() - start
  const bytes = (await retainedBytes()) - unopened
  const figures = { first: { value: first, samples: 1 }, memory: { value: bytes / rows.length, samples: 1 } }

  const random = createRandom(2)
  const shown = byKey(read())
  const timeWrites = async (
    side: Side,
    patchOf: (row: Row, step: number) => Record<string, Value>,
  ): Promise<Figure> => {
    let target!: Row
    let patch!: Record<string, Value>
    const { median } = await sample({
      seconds: options.seconds,
      maxSteps: 30_000,
      before(step) {
        target = random.pick(tables[side])
        Object.assign(target, (patch = patchOf(target, step)))
      },
      run: () => engine.update(side, target.id, patch),
      after() {
        if (side === 'rows' && heard.length === 0) throw new Error('A write was not heard within its timing.')
        for (const line of heard) shown.set(line[0]!, line)
        heard = []
      },
    })
    return median
  }

  // The row gets a new amount, and the owner or the group of another row.
  const key = query === 'group' ? fields.owner : fields.group
  const write = await timeWrites('rows', (row) => ({
    [key]: random.pick(rows)[key]!,
    [fields.unindexed]: Number(row[fields.unindexed]) + 1,
  }))
  const foreign = query === 'join' && { foreign: await timeWrites('groups', (_, step) => ({ name: `Name ${step}` })) }

  const expected = answer(query, tables, fields)
  if (!isDeepStrictEqual(byKey(read()), expected)) throw new Error('The result is wrong after the writes.')
  if ([...expected].some(([id, line]) => !isDeepStrictEqual(shown.get(id), line)))
    throw new Error('A change was not heard.')
  return { ...figures, write, ...foreign }
})
