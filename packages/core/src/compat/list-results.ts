import type { Explanation } from '../engine/explanation'
import { Query } from '../query/query'
import { compareDocuments, tieDirection } from '../query/sort'
import { depend } from '../reactive/dependency'
import { batch } from '../reactive/scheduler'
import { Source } from '../reactive/source'
import { Presenter } from '../read/presenter'
import { Results, type Scope, type KeyedProjection } from '../read/results'
import type { CursorOptions } from '../types/options'
import { isEqual } from '../values/compare'
import type { Doc } from '../values/document'

class List extends Source {
  documents: Doc[] = []
  #unbind: (() => void) | undefined
  readonly #compute: () => Doc[]
  readonly #bindEvents: CursorOptions<Doc>['bindEvents']

  constructor(compute: () => Doc[], bindEvents: CursorOptions<Doc>['bindEvents']) {
    super()
    this.#compute = compute
    this.#bindEvents = bindEvents
  }

  stamp(): unknown {
    const documents = this.#compute()
    return isEqual(documents, this.documents) ? this.documents : (this.documents = documents)
  }

  readonly requery = (): void => batch(() => this.touch())

  override watched(isWatched: boolean): void {
    this.#unbind?.()
    this.#unbind = isWatched ? this.#bindEvents?.(this.requery) : undefined
  }
}

/** Serves a cursor that was made from a function, with no collection behind it. */
export class ListResults extends Results {
  readonly presenter: Presenter
  readonly #list: List

  constructor(getItems: () => Doc[], options: CursorOptions<Doc>) {
    super()
    const { sort, skip, limit } = new Query({}, options, {})
    const compute = (): Doc[] => {
      const items = [...getItems()].sort((a, b) => compareDocuments(sort, a, b))
      if (tieDirection(sort) < 0) items.reverse()
      return items.slice(skip, skip + limit)
    }
    this.#list = new List(compute, options.bindEvents)
    this.presenter = new Presenter(options, options.primaryKey ?? 'id', false)
  }

  documents(scope: Scope | undefined, projection?: KeyedProjection): readonly Doc[] {
    const list = this.#list
    if (scope) depend(list, scope.adapter, scope.owner)
    else list.stamp()
    return projection ? list.documents.map(projection.project) : list.documents
  }

  explain(): Explanation {
    return { indexes: [], examined: 0, returned: this.count(undefined), sortedByIndex: false, plan: 'a given list' }
  }

  requery(): void {
    this.#list.requery()
  }
}
