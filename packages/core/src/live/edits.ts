import { isEqual } from '../values/compare'
import type { Doc } from '../values/document'

/**
 * One step from an old list to a new one. `other` is the old version for `changed`, and for the two placements the
 * document that now follows, or null at the end. Applied in turn, each step refers only to documents that are there.
 */
export type Edit = readonly [
  type: 'added' | 'addedBefore' | 'changed' | 'movedBefore' | 'removed',
  document: Doc,
  other?: Doc | null,
]

/** The positions of a longest rising run. The documents at them stay, and the fewest possible are reported as moved. */
function longestRisingRun(values: readonly (number | undefined)[]): Set<number> {
  const ends: number[] = []
  const previous: (number | undefined)[] = []
  values.forEach((value, position) => {
    if (value === undefined) return
    let low = 0
    for (let high = ends.length; low < high;) {
      const middle = (low + high) >>> 1
      if (values[ends[middle]!]! < value) low = middle + 1
      else high = middle
    }
    previous[position] = ends[low - 1]
    ends[low] = position
  })
  const run = new Set<number>()
  for (let position = ends.at(-1); position !== undefined; position = previous[position]) run.add(position)
  return run
}

/** The edits between two lists of documents, matched by `idOf`. */
export function diff(before: readonly Doc[], after: readonly Doc[], idOf: (document: Doc) => unknown): Edit[] {
  // Most writes leave both ends of a list alone.
  let start = 0
  let tail = 0
  const shorter = Math.min(before.length, after.length)
  while (start < shorter && before[start] === after[start]) start++
  while (start + tail < shorter && before.at(-1 - tail) === after.at(-1 - tail)) tail++
  const olds = before.slice(start, before.length - tail)
  const news = after.slice(start, after.length - tail)

  const leaving = new Map(olds.map((document, position) => [idOf(document), position]))
  const origins = news.map((document) => leaving.get(idOf(document)))
  for (const document of news) leaving.delete(idOf(document))
  const edits: Edit[] = [...leaving.values()].map((position) => ['removed', olds[position]!])
  news.forEach((document, position) => {
    const old = olds[origins[position] ?? olds.length]
    if (!old) edits.push(['added', document])
    else if (!isEqual(old, document)) edits.push(['changed', document, old])
  })
  // From the end, so that the document to go before is always in its place already.
  const unmoved = longestRisingRun(origins)
  for (let position = news.length - 1; position >= 0; position--) {
    if (unmoved.has(position)) continue
    const type = origins[position] === undefined ? 'addedBefore' : 'movedBefore'
    edits.push([type, news[position]!, after[start + position + 1] ?? null])
  }
  return edits
}
