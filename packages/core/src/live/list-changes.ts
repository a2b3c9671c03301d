import type { ObserveCallbacks } from '../types/options'
import { isUnchanged } from '../values/compare'
import { type Doc, getField } from '../values/document'
import { firstWhere } from '../values/search'

/**
 * One change from an old list to a new one. `other` is the old version for `changed`, and for the two placements the
 * document that now follows, or null at the end. Applied in turn, each refers only to documents that are there.
 */
export type ListChange = readonly [
  type: 'added' | 'addedBefore' | 'changed' | 'movedBefore' | 'removed',
  document: Doc,
  other?: Doc | null,
]

/**
 * The changes to the first `limit` of some rows after one of them has changed, come, gone or moved. `old` is the
 * version that was among those, at `from`, and `row` the one that is now, at `to`. Unlike `diff`, it reads no other row.
 */
export function changesOfOne(
  rows: readonly Doc[],
  limit: number,
  old: Doc | undefined,
  from: number,
  row: Doc | undefined,
  to: number,
): ListChange[] {
  const changes: ListChange[] = []
  if (!row) {
    changes.push(['removed', old!])
    if (rows.length >= limit) changes.push(['added', rows[limit - 1]!], ['addedBefore', rows[limit - 1]!, null])
    return changes
  }
  if (!old && rows.length > limit) changes.push(['removed', rows[limit]!])
  if (!old) changes.push(['added', row])
  else if (!isUnchanged(old, row)) changes.push(['changed', row, old])
  const next = to + 1 < Math.min(limit, rows.length) ? rows[to + 1] : null
  if (!old || from !== to) changes.push([old ? 'movedBefore' : 'addedBefore', row, next])
  return changes
}

/**
 * Marks a longest rising run among some positions, passing over those that are `undefined`. If the rows in it stay, the
 * fewest possible are reported as moved.
 */
export function longestRisingRun(values: readonly (number | undefined)[]): boolean[] {
  const ends: number[] = []
  const previous = [...values]
  values.forEach((value, position) => {
    if (value === undefined) return
    // Most of a list is still in order, and only lengthens the run.
    const isNext = ends.length === 0 || values[ends[ends.length - 1]!]! < value
    const low = isNext ? ends.length : firstWhere(ends.length, (at) => values[ends[at]!]! > value)
    previous[position] = low > 0 ? ends[low - 1] : undefined
    ends[low] = position
  })
  const run = values.map(() => false)
  for (let position = ends.at(-1); position !== undefined; position = previous[position]) run[position] = true
  return run
}

/** The changes between two lists of documents, matched by `idOf`. */
export function diff(before: readonly Doc[], after: readonly Doc[], idOf: (document: Doc) => unknown): ListChange[] {
  // Most writes leave both ends of a list alone.
  let start = 0
  let tail = 0
  const shorter = Math.min(before.length, after.length)
  while (start < shorter && before[start] === after[start]) start++
  while (start + tail < shorter && before.at(-1 - tail) === after.at(-1 - tail)) tail++
  const olds = before.slice(start, before.length - tail)
  const news = after.slice(start, after.length - tail)

  // In a short list, the documents that are still the same objects are found without reading any.
  const origins: (number | undefined)[] = news.map((document) => (olds.length <= 64 ? olds.indexOf(document) : -1))
  const isKept: boolean[] = olds.map(() => false)
  for (const origin of origins) if (origin! >= 0) isKept[origin!] = true
  const leaving = new Map<unknown, number>()
  olds.forEach((document, position) => isKept[position] || leaving.set(idOf(document), position))
  news.forEach((document, position) => {
    if (origins[position]! >= 0) return
    const id = leaving.size > 0 && idOf(document)
    origins[position] = leaving.get(id)
    leaving.delete(id)
  })

  const changes: ListChange[] = []
  for (const position of leaving.values()) changes.push(['removed', olds[position]!])
  news.forEach((document, position) => {
    const origin = origins[position]
    if (origin === undefined) changes.push(['added', document])
    else if (olds[origin] !== document && !isUnchanged(olds[origin], document))
      changes.push(['changed', document, olds[origin]])
  })
  // From the end, so that the document to go before is always in its place already.
  const unmoved = longestRisingRun(origins)
  for (let position = news.length - 1; position >= 0; position--) {
    if (unmoved[position]) continue
    const type = origins[position] === undefined ? 'addedBefore' : 'movedBefore'
    changes.push([type, news[position]!, after[start + position + 1] ?? null])
  }
  return changes
}

/** How an observer is to be shown what a list holds. */
export interface Presentation {
  present(document: Doc): unknown
  expose(value: unknown): unknown
}

const AS_IT_IS: Presentation = { present: (document) => document, expose: (value) => value }

/** Calls the callbacks of `observeChanges` that one change concerns. */
export function deliverChange(
  [type, document, other]: ListChange,
  callbacks: ObserveCallbacks<Doc>,
  presentation: Presentation = AS_IT_IS,
): void {
  const present = (one: Doc | null | undefined): Doc => (one && presentation.present(one)) as Doc
  if (type === 'addedBefore' || type === 'movedBefore') return callbacks[type]?.(present(document), present(other))
  callbacks[type]?.(present(document))
  if (type !== 'changed' || !callbacks.changedField) return
  for (const field of Object.keys({ ...other, ...document })) {
    const [before, after] = [getField(other!, field), getField(document, field)]
    if (isUnchanged(before, after)) continue
    callbacks.changedField(present(document), field, presentation.expose(before), presentation.expose(after))
  }
}
