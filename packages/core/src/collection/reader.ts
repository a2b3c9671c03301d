import type { Explanation } from '../engine/explanation'
import type { ReactivityAdapter } from '../live/dependency'
import type { Edit } from '../live/edits'
import type { Owner, Subscription } from '../live/source'
import type { Projection } from '../query/projection'
import { compareBy, type SortKey } from '../query/sort'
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
export interface View {
  key: string
  project: Projection
}

/** Shows one top-level field, so that a reader hears of no other. */
export function fieldView(field: string): View {
  return { key: `field${keyOf(field)}`, project: (document) => ({ [field]: getField(document, field) }) }
}

/** Where a cursor gets its answers. The aggregates here go through the documents; a store has faster ways. */
export abstract class Reader {
  abstract readonly presenter: Presenter
  /** The collection's adapter and its setting, for cursors that choose neither. */
  adapter: ReactivityAdapter | undefined = undefined
  fieldTracking = false
  /** Called as an observer of the cursor comes or goes. */
  observed?(isOpening: boolean): void

  /** Callers must not change the list. */
  abstract documents(scope: Scope | undefined, view?: View): readonly Doc[]
  abstract explain(): Explanation
  abstract requery(): void

  /** Documents whose fields are tracked one by one, where the reader can do that. */
  tracked?(scope: Scope, view: View | undefined, currentScope: () => Scope | undefined): readonly Doc[]

  /** Reports the edits of the result as they happen, where the reader can do that without comparing lists. */
  observe?(view: View | undefined, deliver: (edit: Edit) => void, skipInitial: boolean, owner: Owner): Subscription

  count(scope: Scope | undefined): number {
    return this.documents(scope).length
  }

  sum(scope: Scope | undefined, path: Path, isMean: boolean): number | undefined {
    const sum = new ExactSum()
    for (const document of this.documents(scope, fieldView(path.root))) sum.addRead(path.read(document), 1)
    return isMean ? sum.mean : sum.value
  }

  extreme(scope: Scope | undefined, key: SortKey): unknown {
    return this.documents(scope, fieldView(key.path.root))
      .map(key.read)
      .reduce((first, value) => (compareBy(key, value, first) < 0 ? value : first), undefined)
  }

  tally(scope: Scope | undefined, path: Path, withCounts: boolean): Tally {
    const tally = new Tally(withCounts)
    for (const document of this.documents(scope, fieldView(path.root))) tally.addRead(path.read(document), 1)
    return tally
  }
}
