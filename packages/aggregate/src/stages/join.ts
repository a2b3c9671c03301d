import { isCollection } from '@eddydb/core/extend'
import { check, checkOptions, parsePath } from '../checks'
import { type AnyCollection, type Change, replaceRows, type Row, type Stage } from '../stage'
import { type Doc, valuesAt } from '../values/document'
import { type MapKey, mapKey } from '../values/map-key'
import { JoinSide } from './join-side'

export interface Lookup {
  from: AnyCollection
  localPath: string[]
  foreignPath: string[]
  as: string[]
}

export function parseLookup(options: unknown): Lookup {
  checkOptions(options, ['from', 'localField', 'foreignField', 'as'])
  check(isCollection(options.from), 'from must be the collection itself, not its name.', options.from)
  return {
    from: options.from,
    localPath: parsePath(options.localField, 'localField'),
    foreignPath: parsePath(options.foreignField, 'foreignField'),
    as: parsePath(options.as, 'as'),
  }
}

/** An array stands for its elements. On the foreign side it also stands for itself, as it does in a query. */
function keysAt(document: Doc, path: readonly string[], isForeign: boolean): MapKey[] {
  const values = valuesAt(document, path)
  if (values.length <= 1 && !Array.isArray(values[0])) return [mapKey(values[0])]
  const keys = isForeign ? [...values, ...values.flat()] : values.filter((value) => value !== undefined).flat()
  return [...new Set(keys.map(mapKey))]
}

/** With more rows than this, to read the whole foreign collection is no dearer than to ask it for their keys. */
const MAX_NARROWED = 1000

export function joinInput({ from, localPath, foreignPath }: Lookup): Stage['join'] {
  const narrow = (changes: Change[]): Doc => {
    if (changes.length > MAX_NARROWED) return {}
    const keys = changes.flatMap(({ after }) => keysAt(after!.document, localPath, false))
    const areValues = keys.every((key) => key !== null && !String(key).startsWith('\0'))
    return areValues ? { [foreignPath.join('.')]: { $in: keys } } : {}
  }
  return { from, narrow }
}

/**
 * A hash join. Changed local rows are out of the index while the foreign changes are applied, so a row that changes
 * together with its matches, as in a self-join, is reported once.
 */
export abstract class Join {
  protected readonly local: JoinSide
  protected readonly foreign: JoinSide

  constructor(
    protected readonly lookup: Lookup,
    private readonly isLive: boolean,
  ) {
    this.local = new JoinSide((document) => keysAt(document, lookup.localPath, false))
    this.foreign = new JoinSide((document) => keysAt(document, lookup.foreignPath, true))
  }

  /** The output of a local row, with the foreign side as it stands. */
  protected abstract rowsOf(row: Row): Row[]
  /** Takes in foreign changes through `refile`, and reports what they do to the output of the local rows. */
  protected abstract follow(changes: Change[], output: Change[]): void

  readonly apply = (changes: Change[], foreignChanges: Change[]): Change[] => {
    const output: Change[] = []
    const olds = changes.map(({ before }) => before && this.rowsOf(before))
    for (const { before } of changes) if (before) this.local.remove(before)
    if (foreignChanges.length > 0) this.follow(foreignChanges, output)
    changes.forEach(({ after }, i) => {
      if (after && this.isLive) this.local.add(after)
      replaceRows(output, olds[i] ?? [], after ? this.rowsOf(after) : [])
    })
    return output
  }

  protected refile(changes: Change[]): void {
    for (const { before } of changes) if (before) this.foreign.remove(before)
    for (const { after } of changes) if (after) this.foreign.add(after)
  }

  /** The keys under which foreign changes are felt. */
  protected touchedKeys(changes: Change[]): MapKey[] {
    const keys = new Set<MapKey>()
    for (const { before, after } of changes) {
      for (const row of [before, after]) if (row) for (const key of this.foreign.keysOf(row.document)) keys.add(key)
    }
    return [...keys]
  }
}
