import { readColumns, readStored, type ViewChange } from '@eddydb/core/extend'
import { NetChanges } from './net-changes'
import type { Plan } from './plan'
import type { AnyCollection, Change, Row } from './stage'
import { type Doc, freeze } from './values/document'
import type { MapKey } from './values/map-key'

function changesOf({ primaryKey }: AnyCollection, input: readonly ViewChange[]): Change[] {
  const changes = input.map(({ position: rank, before, after }) => ({
    before: before && { id: before[primaryKey] as MapKey, rank, document: before },
    after: after && { id: after[primaryKey] as MapKey, rank, document: after },
  }))
  if (changes.length === 1 || changes.every(({ before }) => !before)) return changes
  // A view's changes follow one another, and a stage's happen at once.
  const net = new NetChanges()
  for (const { before, after } of changes) {
    if (before) net.leave(before)
    if (after) net.join(after)
  }
  return net.list()
}

/** The inputs of a live run: the source, then the collection of each join. */
export function inputsOf({ source, stages }: Plan): Plan['source'][] {
  return [source, ...stages.flatMap(({ join }) => (join ? [join.from.find()] : []))]
}

/** Starts a plan with no rows. The function turns the changes of its inputs into those of its result. */
export function startLive({ collection, stages }: Plan): (inputs: ViewChange[][]) => Change[] {
  const operators = stages.map((stage) => stage.start(true))
  return (inputs) => {
    let changes = changesOf(collection, inputs[0]!)
    let joins = 0
    stages.forEach(({ join, blame }, i) => {
      if (join) joins++
      const foreign = join ? changesOf(join.from, inputs[joins]!) : []
      if (changes.length + foreign.length > 0) changes = blame(() => operators[i]!(changes, foreign))
    })
    return changes
  }
}

/** The stored matches of a cursor, which `fetch` would pass through the collection's transforms. */
function matchesOf(collection: AnyCollection, cursor: Plan['source']): Change[] {
  return changesOf(collection, readStored(cursor))
}

/** Computes a result and keeps nothing. */
export function runOnce({ collection, source, stages, order }: Plan): Row[] {
  const fromColumns = stages[0]?.fromColumns?.((fields) => readColumns(source, fields))
  let changes = fromColumns ?? matchesOf(collection, source)
  for (const { start, join, blame } of stages.slice(fromColumns ? 1 : 0)) {
    const foreign = join ? matchesOf(join.from, join.from.find(join.narrow(changes) as Doc)) : []
    changes = blame(() => start(false)(changes, foreign))
  }
  const rows = changes.map(({ after }) => after!)
  for (const row of rows) freeze(row.document)
  return rows.sort((a, b) => order(a.rank, b.rank))
}
