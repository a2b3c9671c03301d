import type { Row, Value } from '../../data/shape'
import { engines, type Store } from './engines'

let store: Store

async function time<T>(work: () => Promise<T>): Promise<[milliseconds: number, result: T]> {
  const start = performance.now()
  const result = await work()
  return [performance.now() - start, result]
}

/** What the suite calls in the page. Rows travel as JSON text, which is far quicker than the driver's own encoding. */
const steps = {
  async insert(engine: string, json: string): Promise<number> {
    const rows = JSON.parse(json) as Row[]
    store = await engines[engine]!()
    return (await time(() => store.insertAll(rows)))[0]
  },

  start: (engine: string, field: string, value: Value): Promise<[milliseconds: number, count: number]> =>
    time(async () => (store = await engines[engine]!()).count(field, value)),

  /** Gives the time of each update that it got to. */
  async update(json: string, field: string, seconds: number, least: number): Promise<number[]> {
    const deadline = performance.now() + seconds * 1000
    const times: number[] = []
    for (const row of JSON.parse(json) as Row[]) {
      if (times.length >= least && performance.now() > deadline) break
      times.push((await time(() => store.update(row, field)))[0])
    }
    return times
  },

  all: async (): Promise<string> => JSON.stringify(await store.all()),
}

export type Steps = typeof steps
Object.assign(globalThis, { steps })
