import { isCollection, isPlainObject, ReplicaAccess } from '@eddydb/core/extend'
import type { Plan } from '../running/plan'
import { Scope } from '../scope'
import type { AnyCollection } from '../stage'
import { specificationCopy } from '../values/document'
import { planner } from './plan'

/** A pipeline, copied since the caller's objects may change, with its plan. Neither holds any rows. */
export interface Planned {
  pipeline: readonly unknown[]
  plan: Plan
  /** All that it reads. */
  collections: AnyCollection[]
}

/** How many plans a collection keeps. The oldest goes first. */
const MAX_PLANS = 32
/** A longer key is that of a pipeline with much data in it, such as a long `$in`. */
const MAX_KEY_LENGTH = 4096

const plans = new WeakMap<AnyCollection, Map<string, Planned>>()

function collectionsIn(value: unknown): AnyCollection[] {
  if (isCollection(value)) return [value]
  return Array.isArray(value) || isPlainObject(value) ? Object.values(value).flatMap(collectionsIn) : []
}

/** Planning takes about a third of the time of opening a small screen, and an app opens the same ones again and again. */
export function plannedFor(collection: AnyCollection, given: readonly unknown[], key: string | undefined): Planned {
  const known = plans.get(collection) ?? new Map<string, Planned>()
  let planned = key === undefined ? undefined : known.get(key)
  if (planned) {
    for (const read of planned.collections) new ReplicaAccess(read).assertOpen()
    return planned
  }
  const pipeline = specificationCopy(given)
  planned = {
    pipeline,
    plan: planner.plan(collection, pipeline, new Scope()),
    collections: [collection, ...collectionsIn(pipeline)],
  }
  if (key === undefined || key.length > MAX_KEY_LENGTH) return planned
  if (known.size >= MAX_PLANS) known.delete(known.keys().next().value!)
  plans.set(collection, known.set(key, planned))
  return planned
}
