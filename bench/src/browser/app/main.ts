import type { Fields } from '../../data/shape'
import type { Options } from '../../harness/suite'
import type { Outcome } from '../../memory/case'
import type { Load } from '../../memory/engine'
import { measureAll } from '../../memory/session'

/** An outcome as the driver can carry it out of the page, which a `Map` is not. */
export type PlainOutcome = [name: string, figures: Outcome['figures'], answers: [step: number, answer: string][]]

async function measure(engine: string, options: Options, fields: Fields): Promise<PlainOutcome[]> {
  const { load } = (await import(`../../memory/engines/${engine}.ts`)) as { load: Load }
  const json = new Uint8Array(await (await fetch('rows.json')).arrayBuffer())
  const outcomes = await measureAll(load, options, fields, json)
  return Object.entries(outcomes).map(([name, { figures, answers }]) => [name, figures, [...answers]])
}

export interface Host {
  measure: typeof measure
}

Object.assign(globalThis, { measure })
