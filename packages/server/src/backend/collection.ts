import { type CommitChange, UniqueConstraintError } from '@eddydb/core'
import { isId, isRecord, warnOfUnknownOptions } from '@eddydb/core/extend'
import { describeEdit } from '@eddydb/sync'
import type { Doc } from '../access'
import type { Id, Rules, Scratch } from '../collections'
import type { Limits } from '../limits'
import { findClashes } from '../writing/unique'
import { type Slot, versionOf, type Workspace } from '../writing/workspace'
import { type Need, Reader } from './reader'
import type { ServerCollection } from './types'

/** Gives each call its workspace: a new one, or that of a transaction. */
export interface Runner {
  read<R>(work: (workspace: Workspace) => Promise<R>): Promise<R>
  write<R>(work: (workspace: Workspace) => Promise<R>): Promise<R>
  isTransaction: boolean
}

type Options = Record<string, unknown> | undefined
type WriteMethod = Exclude<keyof ServerCollection, 'find' | 'findOne' | 'count'>

const FIND_OPTIONS = ['sort', 'skip', 'limit', 'fields', 'collation']

/** Core does the work, on a collection in memory that has the documents which the call needs. */
export function createServerCollection(
  runner: Runner,
  rules: Rules,
  partition: string,
  limits: Limits,
): ServerCollection {
  const { name, primaryKey } = rules
  const readerIn = (workspace: Workspace): Reader => new Reader(workspace, workspace.feed(name, partition))

  function read<R>(
    method: string,
    selector: unknown,
    options: Options,
    answer: (cursor: ReturnType<Scratch['find']>) => R,
  ): Promise<R> {
    return runner.read(async (workspace) => {
      warnOfUnknownOptions(method, options, FIND_OPTIONS)
      const { sort, skip, limit, fields, collation } = options ?? {}
      const reader = readerIn(workspace)
      const find = (): ReturnType<Scratch['find']> =>
        reader.scratch.find(selector as never, { sort, skip, limit, fields, collation } as never)
      // While it is empty, so that a malformed query reads nothing.
      find()
      const count = Number(skip ?? 0) + Number(limit)
      const isLimited = Number(limit) > 0 && Number.isSafeInteger(count)
      await reader.load({
        selector,
        sort,
        collation,
        count: isLimited ? count : undefined,
        isWatched: runner.isTransaction,
      })
      return answer(find())
    })
  }

  /** All or none of the changes go into the workspace, so a transaction can catch the error and go on. */
  async function take(workspace: Workspace, reader: Reader, changes: readonly CommitChange<Doc, Id>[]): Promise<void> {
    const slots = await reader.slotsOf(changes.map(({ id }) => id))
    const unit = {}
    const written: Slot[] = []
    try {
      for (const [i, { id, before, after }] of changes.entries()) {
        const slot = slots[i]!
        if (!before && versionOf(slot).document) {
          const message = `A document with the ${primaryKey} ${JSON.stringify(id)} exists already.`
          throw new UniqueConstraintError(message, { collection: name, path: primaryKey, value: id })
        }
        const version = versionOf(slot).after(describeEdit(id, before, after), rules.version, limits)
        slot.steps.push({ version, unit, writer: undefined })
        written.push(slot)
      }
      const [clash] = await findClashes(workspace)
      if (clash) throw clash.error
    } catch (error) {
      for (const slot of written) slot.steps.pop()
      throw error
    }
  }

  const writing =
    (method: WriteMethod, needOf?: (...parameters: never[]) => Need) =>
    (...parameters: unknown[]): Promise<never> =>
      runner.write(async (workspace) => {
        const reader = readerIn(workspace)
        const need = needOf?.(...(parameters as never[]))
        if (need) await reader.load({ ...need, isWatched: need.isWatched || runner.isTransaction })
        let changes: readonly CommitChange<Doc, Id>[] = []
        reader.scratch.onCommit((commit) => (changes = commit.changes))
        const result = (reader.scratch[method] as (...given: unknown[]) => never)(...parameters)
        await take(workspace, reader, changes)
        return result
      })

  /** Two upserts at once must not both insert. */
  const matching = (selector: unknown, isOne: unknown, options: Options): Need => ({
    selector,
    count: isOne ? 1 : undefined,
    isWatched: !!(options?.upsert ?? options?.insertIfAbsent),
  })
  const first = (selector: unknown, _?: unknown, options?: Options): Need => matching(selector, true, options)
  const all = (selector: unknown, _?: unknown, options?: Options): Need => matching(selector, false, options)
  const asTold = (selector: unknown, options: Options): Need =>
    matching(selector, options?.justOne || options?.justOnce, options)
  const itself = (document: unknown): Need => ({
    selector: { [primaryKey]: (isRecord(document) && document[primaryKey]) ?? null },
  })

  return {
    find: (selector, options) => read('find', selector, options, (cursor) => cursor.fetch() as never),
    findOne(...parameters) {
      const [given, options] = parameters
      // An id that turned out undefined must not give somebody else's document.
      const isLostId = given === undefined && parameters.length > 0
      const selector = isId(given) || isLostId ? { [primaryKey]: given ?? null } : given
      return read('findOne', selector, { ...options, limit: 1 }, (cursor) => cursor.fetch()[0] as never)
    },
    count: (selector, options) => read('count', selector, options, (cursor) => cursor.count()),
    insert: writing('insert'),
    insertMany: writing('insertMany'),
    updateOne: writing('updateOne', first),
    updateMany: writing('updateMany', all),
    replaceOne: writing('replaceOne', first),
    removeOne: writing('removeOne', first),
    removeMany: writing('removeMany', all),
    update: writing('update', (selector: unknown, _: unknown, options: Options) => asTold(selector, options)),
    remove: writing('remove', asTold),
    updateDocument: writing('updateDocument', itself),
    removeDocument: writing('removeDocument', itself),
  }
}
