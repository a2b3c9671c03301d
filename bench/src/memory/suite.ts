import { dataSets } from '../data/data-sets'
import { runInChild } from '../harness/child'
import { clockStep } from '../harness/measure'
import { compare, type Options, type Report, type ReportRow, type Suite } from '../harness/suite'
import { formatFigure } from '../harness/table'
import { findMismatch } from './answers'
import type { Outcome } from './case'
import { cases } from './cases/all'
import { PlainArray } from './plain-array'
import type { Job } from './worker'

const SUBJECT = 'eddydb'
const VARIANTS = ['eddydb-compound']
const ENGINES = [SUBJECT, ...VARIANTS, 'signaldb', 'tanstack', 'rxdb', 'lokijs', 'tinybase', 'tinybase-sorted']

export const suite: Suite = createSuite(
  Object.fromEntries(ENGINES.map((name) => [name, new URL(`./engines/${name}.ts`, import.meta.url)])),
)

/** Only an engine's own process imports its module, so one that is broken or missing does not stop the others. */
export function createSuite(modules: Record<string, URL>): Suite {
  return {
    engines: Object.keys(modules),
    cases: Object.keys(cases),
    async run(options, progress) {
      const report = await compareEngines('In memory', options, progress, (engine) => {
        const job: Job = { engine: modules[engine]!.href, options }
        return runInChild(new URL('./worker.ts', import.meta.url), job, patience(options))
      })
      return { ...report, notes: clockNotes(report.rows) }
    },
  }
}

/** Measures each engine in turn, wherever `measure` runs it, and checks its answers. */
export async function compareEngines(
  place: string,
  options: Options,
  progress: (message: string) => void,
  measure: (engine: string) => Promise<Record<string, Outcome>>,
): Promise<Omit<Report, 'notes'>> {
  const results = new Map<string, Record<string, Outcome>>()
  const failures: string[] = []
  for (const engine of options.engines) {
    progress(`Measuring ${engine}`)
    try {
      results.set(engine, await measure(engine))
    } catch (error) {
      failures.push(`${engine}: ${(error as Error).message}`)
    }
  }
  progress('Checking answers')
  const checked = checkAndTabulate(results, options)
  return {
    title: `${place}: ${options.size.toLocaleString('en')} ${options.data}, ${options.lists.toLocaleString('en')} live lists`,
    subject: SUBJECT,
    variants: VARIANTS,
    engines: options.engines,
    rows: checked.rows,
    failures: [...failures, ...checked.failures],
  }
}

/** Seconds after which an engine counts as hung. Sampling stops by itself, but a single operation cannot be cut short. */
export function patience({ size, lists, seconds, cases }: Options): number {
  return Math.ceil(300 * Math.max(1, size / 100_000, lists / 1000) + seconds * cases.length)
}

/** Engines that all equal the plain array equal each other. A wrong answer earns no figure. */
function checkAndTabulate(
  results: Map<string, Record<string, Outcome>>,
  options: Options,
): Pick<Report, 'rows' | 'failures'> {
  const { fields, generate } = dataSets[options.data]
  const plain = new PlainArray(generate(options.size, options.lists), fields)
  const failures: string[] = []
  const rows = options.cases.flatMap((name) => {
    const expected = remembering(cases[name]!.expect(plain, options))
    const right = [...results].filter(([engine, outcomes]) => {
      const mismatch = findMismatch(outcomes[name]!.answers, expected)
      if (mismatch) failures.push(`${engine}, ${name}: ${mismatch}`)
      return !mismatch
    })
    return cases[name]!.lines.map((line) => {
      const figures = Object.fromEntries(
        right.map(([engine, outcomes]) => [engine, outcomes[name]!.figures[line.name]!]),
      )
      return { ...line, figures, comparison: compare(figures, SUBJECT, VARIANTS) }
    })
  })
  return { rows, failures }
}

function remembering(answer: (step: number) => string): (step: number) => string {
  const known: Record<number, string> = {}
  return (step) => (known[step] ??= answer(step))
}

function clockNotes(rows: ReportRow[]): string[] {
  const step = clockStep()
  const doubtful = rows
    .filter((row) => row.unit === 'ms')
    .flatMap((row) =>
      Object.entries(row.figures)
        .filter(([, figure]) => figure.value < 10 * step)
        .map(([engine]) => `${engine}, ${row.name}: under ten clock steps, so it may be off by over a tenth.`),
    )
  return [`Times are medians, except the first run. One clock step is ${formatFigure(step, 'ms')}.`, ...doubtful]
}
