import { basicCases } from './basics'
import { type ConformanceOptions, Session } from './session'
import { followingCases, mergingCases } from './sharing'
import { valueCases } from './values'
import { versionCases } from './versions'

export type { ConformanceOptions } from './session'
export type { ValueType } from './values'

export interface ConformanceCase {
  readonly name: string
  /** Rejects if the adapter fails the case. */
  run(): Promise<void>
}

/** The cases that apply to an adapter with the declared capabilities. They need no test runner, and run in a browser. */
export function conformanceCases(options: ConformanceOptions): ConformanceCase[] {
  const cases = {
    ...basicCases,
    ...valueCases(options.values ?? []),
    ...(options.merges && mergingCases),
    ...(options.follows && followingCases),
    ...(options.versions && versionCases),
  }
  return Object.entries(cases).map(([name, check]) => ({ name, run: () => new Session(options).run(check) }))
}
