import { serveJob } from '../harness/child'
import { collectGarbage } from '../harness/measure'
import type { Figure, Options } from '../harness/suite'
import type { Engine, Load } from './engine'
import { measureView, openReader } from './measure-view'
import { countsFor, generateTables, type Spread, type Tables } from './tables'
import { views } from './views'

export interface Job {
  /** The URL of a module that exports `load`. */
  engine: string
  spread: Spread
  options: Options
}

/** By case, and then by what was measured. */
export type Figures = Record<string, Record<string, Figure>>

/** The share of `--seconds` that each of a view's three figures gets, on each spread of data. */
const SHARE = 1 / 6

/** Unlike the harness's `retainedBytes`, this counts the memory of WebAssembly. */
async function usedBytes(): Promise<number> {
  await collectGarbage()
  const { heapUsed, external } = process.memoryUsage()
  return heapUsed + external
}

/** Parsed rows share no string with the generator, which would hide part of their memory. */
const parse = (json: Buffer): Tables => JSON.parse(json.toString()) as Tables

/** The first opening of a view pays for cold code, and for any index that the engine builds on demand. */
async function start(load: Load, json: Buffer, size: number): Promise<[Engine, Figures[string]]> {
  const documents = Object.values(countsFor(size)).reduce((sum, count) => sum + count)
  const empty = await usedBytes()
  const began = performance.now()
  const engine = await load(parse(json))
  const screens = Object.values(views).filter(({ issues }) => issues !== 'all')
  const readers = screens.map((view) => openReader(engine, view))
  const ready = { value: performance.now() - began, samples: 1 }
  const memory = { value: ((await usedBytes()) - empty) / documents, samples: 1 }
  for (const reader of readers) await reader.close()
  return [engine, { ready, memory }]
}

serveJob(async ({ engine: url, spread, options }: Job): Promise<Figures> => {
  const { load } = (await import(url)) as { load: Load }
  const json = Buffer.from(JSON.stringify(generateTables(options.size, spread)))
  const [engine, started] = await start(load, json, options.size)
  const figures: Figures = { start: started }
  const bench = { engine, tables: parse(json), seconds: options.seconds * SHARE }
  // Else the first view would pay for compiling the code that all of them share.
  await measureView(bench, views.screen!)
  for (const name of options.cases) if (name in views) figures[name] = await measureView(bench, views[name]!)
  return figures
})
