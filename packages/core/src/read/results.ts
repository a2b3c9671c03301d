import type { Explanation } from '../engine/explanation'
import type { ListChange } from '../live/list-changes'
import type { Projection } from '../query/projection'
import type { Query } from '../query/query'
import { compareBy, type SortKey } from '../query/sort'
import type { ReactivityAdapter } from '../reactive/dependency'
import type { Owner, Subscription } from '../reactive/source'
import { ExactSum } from '../structures/exact-sum'
import { Tally } from '../structures/tally'
import { keyOf } from '../values/compare'
import { type Doc, getField } from '../values/document'
import type { Path } from '../values/path'
import type { Presenter } from './presenter'

/** On whose behalf a reactive read is made. A read that nothing tracks has none. */
export interface Scope {
  adapter?: ReactivityAdapter | undefined
  owner?: Owner | undefined
}

/** A projection, with a key that is equal for equal ones. */
export interface KeyedProjection {
  key: string
  project: Projection
}

/** Shows one top-level field, so that a reader hears of no other. */
export function oneField(field: string): KeyedProjection {
  return { key: `field${keyOf(field)}`, project: (document) => ({ [field]: getField(document, field) }) }
}

/** The key under which a cursor offers its `CursorParts` to the rest of core, in any copy of it. */
export const CURSOR_PARTS: unique symbol = Symbol.for('eddydb.cursor')

export interface CursorParts {
  results: Results
  projection: KeyedProjection | undefined
  /** The cursor's own option. */
  reactive: ReactivityAdapter | false | undefined
}

export function partsOfCursor(cursor: unknown): CursorParts | undefined {
  return (cursor as { [CURSOR_PARTS]?: CursorParts } | undefined)?.[CURSOR_PARTS]
}

/** Where a cursor gets its answers. The aggregates here go through the documents; a store has faster ways. */
export abstract class Results {
  abstract readonly presenter: Presenter
  /** Absent if there is no collection behind it. */
  readonly query: Query | undefined = undefined
  /** The collection's adapter and its setting, for cursors that choose neither. */
  adapter: ReactivityAdapter | undefined = undefined
  fieldTracking = false
  /** Called as an observer of the cursor comes or goes. */
  observed?(isOpening: boolean): void

  /** Callers must not change the list. */
  abstract documents(scope: Scope | undefined, projection?: KeyedProjection): readonly Doc[]
  abstract explain(): Explanation
  abstract requery(): void

  /** Documents whose fields are tracked one by one, where that can be done. */
  tracked?(scope: Scope, projection: KeyedProjection | undefined, currentScope: () => Scope | undefined): readonly Doc[]

  /** Reports the changes of the result as they happen, where that can be done without comparing lists. */
  observe?(
    projection: KeyedProjection | undefined,
    deliver: (change: ListChange) => void,
    skipInitial: boolean,
    owner: Owner,
  ): Subscription

  count(scope: Scope | undefined): number {
    return this.documents(scope).length
  }

  sum(scope: Scope | undefined, path: Path, isMean: boolean): number | undefined {
    const sum = new ExactSum()
    for (const document of this.documents(scope, oneField(path.root))) sum.addRead(path.read(document), 1)
    return isMean ? sum.mean : sum.value
  }

  extreme(scope: Scope | undefined, key: SortKey): unknown {
    return this.documents(scope, oneField(key.path.root))
      .map(key.read)
      .reduce((first, value) => (compareBy(key, value, first) < 0 ? value : first), undefined)
  }

  tally(scope: Scope | undefined, path: Path, withCounts: boolean): Tally {
    const tally = new Tally(withCounts)
    for (const document of this.documents(scope, oneField(path.root))) tally.addRead(path.read(document), 1)
    return tally
  }
}
