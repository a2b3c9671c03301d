import { isInTransaction, record } from '../engine/journal'
import type { Store } from '../engine/store'
import type { Change } from '../engine/table'
import { CommitLog, type Origin } from '../live/commit-log'
import { LiveQueries } from '../live/registry'
import { cascadeDepth, guardCascade, inThisCascade, type Job, schedule } from '../live/scheduler'
import type { EarlyWrites } from '../persistence/early-writes'
import type { Versions } from '../persistence/incoming'
import { Provisional } from '../persistence/provisional'
import { hasOperators } from '../query/modifier'
import { toSelector } from '../query/query'
import { asStored, frozenCopy, mutableCopy } from '../values/copy'
import { type Doc, getField, isObject, isPlainObject, isThenable, tagOf } from '../values/document'
import { InvalidIdError, show, ValidationError } from '../values/errors'
import { isId } from '../values/id'

export interface WriterHooks {
  collection: object
  /** Gets the committed changes that are not stored yet. */
  persist(changes: readonly Change[]): void
  /** Where writes are kept while the stored documents have yet to load. */
  early(): EarlyWrites | undefined
  /** Throws if a document breaks the schema. */
  conform: ((document: Doc) => void) | undefined
  generateId(item: Doc): unknown
  /** Throws if a document may not be written. */
  validate(document: Doc): void
  /** Emits the events for committed changes. A change that kept its document is among them. */
  announce(changes: readonly Change[], modifier: unknown): void
}

export function assertItem(item: unknown): asserts item is Doc {
  // These keep their content elsewhere than in fields, and would be stored as empty documents.
  const hidesContent = (): boolean => isThenable(item) || /^(Date|Map|Set|RegExp|.*Array(Buffer)?)$/.test(tagOf(item))
  if (isPlainObject(item) || (isObject(item) && !hidesContent())) return
  throw new ValidationError(`Invalid item: expected an object, but got ${show(item)}.`, { value: item })
}

const isReal = ({ before, after }: Change): boolean => before !== after

/** Each operand is copied by itself, since it may be nested as deep as a document. */
export function copyOfModifier(modifier: Doc): Doc {
  return Object.fromEntries(Object.entries(modifier).map(([key, operand]) => [key, mutableCopy(operand)]))
}

/** Where a modifier or a replacement may be writing back a value that was changed in place. */
function writtenBack(modifier: Doc): string[][] {
  if (!hasOperators(modifier)) return [[]]
  const fields = (modifier.$set ?? {}) as Doc
  return Object.keys(fields).flatMap((path) => (isObject(fields[path]) ? [path.split('.')] : []))
}

/**
 * The one path of all writes to a collection: work out the new documents, apply them as a whole, then publish.
 * Its methods are called inside a batch.
 */
export class Writer {
  readonly live: LiveQueries
  readonly log: CommitLog
  readonly provisional: Provisional
  /** While set, writes add the ids that they affect, except those of listeners, which run deeper. */
  private report: { ids: Set<unknown>; depth: number } | undefined
  private readonly compaction: Job = {
    run: () => {
      if (!this.store.isSparse) return
      this.store.replace(this.store.table.list())
      this.live.outdate()
    },
  }

  constructor(
    private readonly store: Store,
    private readonly hooks: WriterHooks,
  ) {
    this.live = new LiveQueries(store, hooks.collection)
    this.log = new CommitLog(store.table)
    this.provisional = new Provisional(store.table)
  }

  insert(items: readonly unknown[]): unknown[] {
    const { table } = this.store
    const change = (item: unknown, i: number): Change => {
      assertItem(item)
      const hasId = item[table.name] !== undefined
      // An id may be a getter of the item's class, which the copy would not see.
      const fields =
        hasId && Object.hasOwn(item, table.name)
          ? item
          : this.withId(item, hasId ? item[table.name] : this.hooks.generateId(item))
      return { slot: table.documents.length + i, before: undefined, after: this.admit(fields, undefined) }
    }
    // Spreading turns holes into `undefined`, which is refused. `map` alone would pass over them.
    return this.write(() => [...items].map(change)).map(({ after }) => table.idOf(after))
  }

  /** Gives up to `limit` matches the fields that `update` returns for each. Returns how many matched. */
  update(selector: unknown, limit: number, update: (document: Doc) => Doc, modifier: unknown): number {
    const { documents } = this.store.table
    const change = (slot: number): Change => {
      const shown = documents[slot]!
      const before = this.restore(slot, paths)
      const after = this.admit(update(shown), before)
      if (this.provisional.survivesEdits) this.provisional.inherit(before, after)
      return { slot, before, after }
    }
    const paths = writtenBack(modifier as Doc)
    // The caller may reuse its modifier before a commit that comes later is reported.
    const isKept = this.log.listeners.size > 0 || isInTransaction() || this.hooks.early()
    const kept = isKept ? copyOfModifier(modifier as Doc) : modifier
    return this.write(() => this.select(selector, limit).map(change), kept).length
  }

  remove(selector: unknown, limit: number): number {
    const { documents } = this.store.table
    const change = (slot: number): Change => ({ slot, before: documents[slot], after: undefined })
    return this.write(() => this.select(selector, limit).map(change)).length
  }

  /**
   * Takes documents that are facts elsewhere. They are taken even if they break the schema or an index, since
   * refusing them would lose them, and the first such objection is returned. With `reorders`, the documents that
   * were here go after them. With `rowOf`, they are provisional, and made from the row that it gives or else unedited.
   */
  receive(versions: Versions, origin: Origin, reorders = false, rowOf?: (id: unknown) => Doc | undefined): unknown {
    const { table, indexes } = this.store
    const hadDocuments = table.size > 0
    const changes = this.write(
      () => {
        const list: Change[] = []
        let next = table.documents.length
        for (const [id, fields] of versions) {
          const slot = table.slotOf(id)
          const before = slot === undefined ? undefined : table.documents[slot]
          // A provisional document is replaced even by its equal, which confirms it.
          const after = fields && frozenCopy(fields, this.provisional.real(before))
          if (after && rowOf) this.provisional.rows.set(after, rowOf(id) ?? after)
          if (before && (reorders || before !== after))
            list.push({ slot: slot!, before, after: reorders ? undefined : after })
          if (after && (reorders || !before)) list.push({ slot: next++, before: undefined, after })
        }
        return list
      },
      undefined,
      origin,
    )
    // A rerun shows the documents that only moved as moved, where patches would remove and add them.
    if (reorders && hadDocuments) this.live.outdate()
    try {
      indexes.check(changes)
      indexes.verify(changes)
      for (const { after } of changes) if (after) this.hooks.conform?.(after)
    } catch (objection) {
      return objection
    }
  }

  /** The ids of the documents that `work` writes to, through whatever calls. */
  affectedBy(work: () => void): unknown[] {
    const outer = this.report
    const { ids, depth } = (this.report = { ids: new Set<unknown>(), depth: cascadeDepth() })
    try {
      work()
    } finally {
      this.report = outer
    }
    if (outer?.depth === depth) for (const id of ids) outer.ids.add(id)
    return [...ids]
  }

  /** The fields of an item under a given id, which comes first. */
  private withId(item: Doc, id: unknown): Doc {
    const { name } = this.store.table
    const fields = { [name]: id, ...item }
    fields[name] = id
    return fields
  }

  /** Takes back changes in place, which no index or reader has heard of, so that the write can make them properly. */
  private restore(slot: number, paths: string[][]): Doc {
    const { documents } = this.store.table
    const shown = documents[slot]!
    const stored = asStored(shown, paths)
    if (stored === shown) return shown
    this.provisional.inherit(shown, stored)
    this.live.outdate()
    return (documents[slot] = stored)
  }

  /** Turns fields into a document that may be stored. */
  admit(fields: Doc, before: Doc | undefined): Doc {
    const { name } = this.store.table
    const document = frozenCopy(fields, before)
    const id = getField(document, name)
    if (!isId(id)) {
      const message = `A document's ${name} must be a string or a finite number, but would be ${show(id)}.`
      throw new InvalidIdError(message, { path: name, value: id })
    }
    this.hooks.conform?.(document)
    this.hooks.validate(document)
    return document
  }

  /** Applies the changes that `prepare` returns, and commits them now or with the open transaction. */
  private write(prepare: () => Change[], modifier?: unknown, origin: Origin = 'local'): Change[] {
    const { store, report } = this
    store.assertWritable()
    let real: Change[] = []
    const changes = store.reading(() => {
      const all = prepare()
      guardCascade(all.length)
      real = all.every(isReal) ? all : all.filter(isReal)
      if (real.length > 0) store.apply(real, origin !== 'local')
      return all
    })
    if (changes.length === 0) return changes
    if (report?.depth === cascadeDepth()) {
      for (const { before, after } of changes) report.ids.add(store.table.idOf(after ?? before))
    }
    // Rows that are only hydrated are no news to storage.
    const stored = origin === 'sync' ? real.filter(({ after }) => !after || this.provisional.real(after)) : real
    if (origin !== 'storage' && stored.length > 0) this.hooks.early()?.add(stored, origin, modifier)
    record({
      undo: () => {
        store.revert(real)
        if (store.isSparse) schedule(this.compaction)
      },
      publish: () => {
        this.live.route(real)
        this.log.add(real, origin, modifier)
        if (origin !== 'storage') this.hooks.persist(stored)
        if (store.isSparse) schedule(this.compaction)
      },
      announce: inThisCascade(() => origin === 'local' && this.hooks.announce(changes, modifier)),
    })
    return changes
  }

  private select(source: unknown, limit: number): number[] {
    const { store } = this
    const selector = toSelector(source)
    const id = typeof selector === 'function' ? undefined : selector[store.table.name]
    if (!isId(id) || Object.keys(selector).length > 1) return store.select(store.compile(selector), limit)
    // Most writes name one document, and need no plan.
    const slot = store.table.slotOf(id)
    return slot === undefined ? [] : [slot]
  }
}
