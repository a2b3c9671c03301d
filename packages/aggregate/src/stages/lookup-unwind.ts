import { getField, valueKey } from '@eddydb/core/extend'
import { type Change, replaceRows, type Row, type Stage, type Stream, withinParent } from '../stage'
import { withField } from '../values/document'
import { Join, joinInput, type Lookup } from './join'
import type { Unwinding } from './unwind'

/** Gives a row for each pair of a local row and a match, without ever building the array of matches. */
class PairJoin extends Join {
  constructor(
    lookup: Lookup,
    isLive: boolean,
    private readonly keepsUnmatched: boolean,
  ) {
    super(lookup, isLive)
  }

  protected rowsOf(row: Row): Row[] {
    const matches = this.foreign.find(this.local.keysOf(row.document))
    return matches.length === 0 && this.keepsUnmatched
      ? [this.pair(row)]
      : matches.map((match) => this.pair(row, match))
  }

  protected follow(changes: Change[], output: Change[]): void {
    const pairsOf = (match: Row | undefined): Row[] =>
      match ? this.local.find(this.foreign.keysOf(match.document)).map((row) => this.pair(row, match)) : []
    for (const { before, after } of changes) replaceRows(output, pairsOf(before), pairsOf(after))

    const touched = this.keepsUnmatched ? this.local.find(this.touchedKeys(changes)) : []
    const unmatched = (): Row[] =>
      touched.filter((row) => !this.foreign.has(this.local.keysOf(row.document))).map((row) => this.pair(row))
    const olds = unmatched()
    this.refile(changes)
    replaceRows(output, olds, unmatched())
  }

  private pair(row: Row, match?: Row): Row {
    // A row that can have only one match stays the same row when it gets another.
    const { from, localPath, foreignPath, as } = this.lookup
    const key = getField(row.document, localPath[0]!)
    const isToOne = foreignPath.length === 1 && foreignPath[0] === from.primaryKey && typeof key !== 'object'
    return {
      id: match && !isToOne ? `${valueKey(row.id)} ${valueKey(match.id)}` : valueKey(row.id),
      rank: [row.rank, match ? match.rank : 0],
      document: withField(row.document, as, match?.document),
    }
  }
}

/** A `$lookup` and the `$unwind` of its result as one stage, so that a write to one match of many costs one row. */
export function lookupUnwind(
  lookup: Lookup,
  { path, indexPath, keepsEmpty }: Unwinding,
  input: Stream,
): Stage | undefined {
  if (indexPath || path.join('.') !== lookup.as.join('.')) return undefined
  return {
    output: { ...input, order: withinParent(input.order) },
    join: joinInput(lookup),
    start: (isLive) => new PairJoin(lookup, isLive, keepsEmpty).apply,
  }
}
