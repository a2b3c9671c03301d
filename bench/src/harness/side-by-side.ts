import { runInChild } from './child'
import { collectGarbage, sample } from './measure'
import { compare, type Figure, type Options, type Report, type ReportRow, type Suite } from './suite'

export interface Job {
  engine: string
  name: string
  options: Options
}

/** One figure of one engine. Engines that give `answers` for a row must give the same. */
export interface Line extends Pick<ReportRow, 'name' | 'title' | 'unit' | 'targets'> {
  figure: Figure
  answers?: string[]
}

export interface Plan extends Pick<Suite, 'engines' | 'cases'> {
  /** A module that serves a `Job` with its lines. */
  worker: URL
  title(options: Options): string
  notes: string[]
}

/** A suite that runs each case of each engine in a process of its own. The first engine is the subject. */
export function sideBySide({ engines, cases, worker, title, notes }: Plan): Suite {
  const subject = engines[0]!
  return {
    engines,
    cases,
    async run(options, progress): Promise<Report> {
      const rows = new Map<string, ReportRow>()
      const agreed = new Map<string, string[]>()
      const failures: string[] = []
      const record = (engine: string, { figure, answers, ...line }: Line): void => {
        const row = rows.get(line.name) ?? { ...line, figures: {} }
        rows.set(line.name, row)
        const step = answers?.findIndex((answer, i) => answer !== (agreed.get(line.name)?.[i] ?? answer)) ?? -1
        if (step >= 0) return void failures.push(`${engine}, ${line.name}: the engines disagree at step ${step}`)
        if (answers) agreed.set(line.name, answers)
        row.figures[engine] = figure
        row.comparison = compare(row.figures, subject)
      }
      for (const name of options.cases) {
        for (const engine of options.engines) {
          progress(`Measuring ${name} in ${engine}`)
          const job: Job = { engine, name, options }
          await runInChild<Line[]>(worker, job, 300 + 10 * options.seconds).then(
            (lines) => lines.forEach((line) => record(engine, line)),
            (error: Error) => failures.push(`${engine}, ${name}: ${error.message}`),
          )
        }
      }
      return { title: title(options), subject, engines: options.engines, rows: [...rows.values()], notes, failures }
    },
  }
}

/** How many of a query's first answers are kept, to be checked. */
const CHECKED = 20

export interface Query<T> {
  /** Leaves the data as it was, and any cache of results empty. */
  write(): void
  /** After this many steps the queries repeat. */
  cycle: number
  run(step: number): T
  describe(result: T): string
}

/** Queries differ widely in cost, so only whole cycles are timed: a faster engine gets no other mix. */
export async function timeQuery<T>(
  { write, cycle, run, describe }: Query<T>,
  seconds: number,
): Promise<{ figure: Figure; answers: string[] }> {
  const answers: string[] = []
  const after = (result: T, step: number): unknown => step < CHECKED && answers.push(describe(result))
  await collectGarbage()
  const warmUp = await sample({ seconds: seconds / 2, maxSteps: 15_000, before: write, run })
  const maxSteps = Math.ceil(warmUp.steps / cycle) * cycle
  const { median } = await sample({ seconds: Infinity, maxSteps, warm: true, before: write, run, after })
  return { figure: median, answers }
}

export function timeOnce(work: () => unknown): Figure {
  const start = performance.now()
  work()
  return { value: performance.now() - start, samples: 1 }
}
