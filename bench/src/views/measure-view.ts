import { collectGarbage, type MaybePromise, nextTurn, sample } from '../harness/measure'
import { timeOnce } from '../harness/side-by-side'
import type { Figure } from '../harness/suite'
import type { Engine } from './engine'
import type { Stored, TableName, Tables } from './tables'
import { answer, linesOf, type View } from './views'
import { planWrites, type Writes } from './writes'

export interface Bench {
  engine: Engine
  /** The generated rows, which the engine does not share. */
  tables: Tables
  /** The sampling time of each figure. */
  seconds: number
}

/** An open view, as an application holds it. */
export interface Reader {
  rows: readonly unknown[]
  notices: number
  close(): MaybePromise<unknown>
}

const MAX_STEPS = 30_000

export function openReader(engine: Engine, view: View): Reader {
  const seen = { rows: [] as readonly unknown[], notices: 0 }
  const close = engine.open(view, (rows) => {
    seen.rows = rows
    seen.notices++
  })
  if (seen.rows.length === 0) throw new Error(`${view.title}: the first result did not come within its timing.`)
  return Object.assign(seen, { close })
}

function check(engine: Engine, view: View, reader: Reader, tables: Tables, moment: string): void {
  const got = linesOf(view, reader.rows.map(engine.toViewRow))
  const expected = linesOf(view, answer(view, tables))
  for (let i = 0; i < Math.max(got.length, expected.length); i++) {
    if (got[i] === expected[i]) continue
    const [wrong, right] = [got[i], expected[i]].map((line) => line?.slice(0, 300))
    throw new Error(`${view.title}, ${moment}: row ${i} is ${wrong}, but plain loops give ${right}.`)
  }
}

function withRow(tables: Tables, table: TableName, row: Stored): Tables {
  return { ...tables, [table]: [...tables[table].filter(({ id }) => id !== row.id), row] }
}

/** The write's promise is boxed, so that `sample` does not wait for it on the clock. */
function heardBy(reader: Reader, write: () => MaybePromise<unknown>): { done: MaybePromise<unknown> } {
  const { notices } = reader
  const done = write()
  if (reader.notices === notices) throw new Error('A write was not heard within its timing.')
  return { done }
}

/**
 * Leaves the last reader open. A write comes before each opening, so that no cache of results can answer. The first
 * opening never counts, since it may build an index. If it alone overruns the time, only one more is taken.
 */
async function timeOpening({ engine, seconds }: Bench, view: View, writes: Writes): Promise<[Figure, Reader]> {
  let reader!: Reader
  const run = (): Reader => (reader = openReader(engine, view))
  async function before(step: number): Promise<void> {
    await reader.close()
    const { table, row } = writes.insert(step)
    await engine.insert(table, row)
    await engine.remove(table, row)
    await nextTurn()
  }
  const isSlow = timeOnce(run).value > seconds * 1000
  const { median } = await sample({ seconds, maxSteps: isSlow ? 1 : MAX_STEPS, warm: isSlow, before, run })
  return [median, reader]
}

async function timeInserts(bench: Bench, view: View, writes: Writes, reader: Reader): Promise<Figure> {
  const { engine, tables, seconds } = bench
  let next = writes.insert(0)
  const { median } = await sample({
    seconds,
    maxSteps: MAX_STEPS,
    run: () => heardBy(reader, () => engine.insert(next.table, next.row)),
    async after({ done }, step) {
      await done
      if (step === 0) check(engine, view, reader, withRow(tables, next.table, next.row), 'after an insert')
      await engine.remove(next.table, next.row)
      next = writes.insert(step + 1)
    },
  })
  return median
}

async function timeUpdates(bench: Bench, view: View, writes: Writes, reader: Reader): Promise<Figure> {
  const { engine, tables, seconds } = bench
  const prepare = (step: number) => {
    const { table, row, changes } = writes.update(step)
    const undo = Object.fromEntries(Object.entries(row).filter(([field]) => field in changes))
    return { table, before: { ...row }, after: { ...row, ...changes } as Stored, changes, undo }
  }
  let next = prepare(0)
  const { median } = await sample({
    seconds,
    maxSteps: MAX_STEPS,
    run: () => heardBy(reader, () => engine.update(next.table, next.before, next.after, next.changes)),
    async after({ done }, step) {
      await done
      if (step === 0) check(engine, view, reader, withRow(tables, next.table, next.after), 'after an update')
      await engine.update(next.table, next.after, next.before, next.undo)
      next = prepare(step + 1)
    },
  })
  return median
}

/** Throws if the rows are wrong at first, after an insert, after an update, or once all writes are undone. */
export async function measureView(bench: Bench, view: View): Promise<Record<'first' | 'insert' | 'update', Figure>> {
  const { engine, tables } = bench
  const writes = planWrites(view, tables)
  await collectGarbage()
  const [first, reader] = await timeOpening(bench, view, writes)
  check(engine, view, reader, tables, 'at first')
  const insert = await timeInserts(bench, view, writes, reader)
  const update = await timeUpdates(bench, view, writes, reader)
  check(engine, view, reader, tables, 'after the writes')
  await reader.close()
  return { first, insert, update }
}
