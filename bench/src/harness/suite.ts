import type { DataName } from '../data/data-sets'

export interface Options {
  engines: string[]
  cases: string[]
  size: number
  lists: number
  data: DataName
  /** How long one case may go on sampling, for one engine. */
  seconds: number
}

/** A cost: lower is better. */
export interface Figure {
  value: number
  samples: number
}

/** The least speed-up over the best peer or a named one, or the most that the figure itself may be. */
export type Target = { ratio: number; over?: string } | { atMost: number }

export interface ReportRow {
  name: string
  title: string
  unit: 'ms' | 'bytes'
  /** By engine. One that failed or was not run has no entry. */
  figures: Record<string, Figure>
  /** By the heading of the target's column. */
  targets?: Record<string, Target>
  /** Absent unless both the subject and a peer were measured. */
  comparison?: { bestPeer: string; ratio: number }
}

export interface Report {
  title: string
  /** The engine that is compared with all the others and held to the targets. */
  subject: string
  /** Engines that are the subject's product, set up another way. They are compared with the peers, and are none. */
  variants?: string[]
  engines: string[]
  rows: ReportRow[]
  notes: string[]
  /** Crashes and wrong answers. Any entry fails the run; a missed target does not. */
  failures: string[]
}

export interface Suite {
  /** The values that `--engines` and `--cases` accept, in running order. */
  engines: string[]
  cases: string[]
  run(options: Options, progress: (message: string) => void): Promise<Report>
}

/** Sets the subject against the cheapest peer of the row. A ratio above one means that the subject wins. */
export function compare(
  figures: ReportRow['figures'],
  subject: string,
  variants: string[] = [],
): ReportRow['comparison'] {
  const own = figures[subject]
  const [best] = Object.entries(figures)
    .filter(([engine]) => engine !== subject && !variants.includes(engine))
    .sort(([, a], [, b]) => a.value - b.value)
  return own && best && { bestPeer: best[0], ratio: best[1].value / own.value }
}
