import type { Fields, Row } from '../data/shape'
import type { Figure, Options, ReportRow, Target } from '../harness/suite'
import type { Answers } from './answers'
import type { Database } from './engine'
import type { PlainArray } from './plain-array'

/** One engine in its own process. */
export interface Session {
  options: Options
  fields: Fields
  /** A new copy of the generated rows on each call. */
  rows(): Row[]
  /** Loads `rows` and keeps the result as the current database. The one before must have been unloaded. */
  load(rows: Row[]): Promise<Database>
  /** The current database, loaded now if there is none. */
  database(): Promise<Database>
  unload(): Promise<void>
}

export interface Outcome {
  /** By the name of the line. */
  figures: Record<string, Figure>
  answers: Answers
}

export type Line = Pick<ReportRow, 'name' | 'title' | 'unit' | 'targets'>

/**
 * Engines get through different numbers of steps in their time. So that they can still be compared, the right answer
 * to a step must not depend on how far any earlier case got.
 */
export interface Case {
  /** The lines of the table that this case fills. */
  lines: Line[]
  /** Runs in the engine's process. */
  measure(session: Session): Promise<Outcome>
  /** Runs in the main process, from the same seed. */
  expect(plain: PlainArray, options: Options): (step: number) => string
}

export function speedUps(firstStep: number, tuned: number): Record<string, Target> {
  return { 'First step': { ratio: firstStep }, Tuned: { ratio: tuned } }
}
