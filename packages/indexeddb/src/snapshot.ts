import {
  type Damage,
  type Doc,
  isSave,
  type Position,
  isHead,
  isId,
  isPage,
  isPlainObject,
  keysOf,
  type Page,
  type Transaction,
} from './format'
import { after, replay, rawStore } from './log'
import { PAGE_WEIGHT, weigh } from './weight'

/** A collection as it is stored. */
export interface Snapshot {
  readonly position: Position
  /** By id, in insertion order, with the log applied. */
  readonly documents: Map<unknown, Doc>
  /** The sound pages by number. Their documents are the very objects in `documents`, unless the log changed them. */
  readonly pages: ReadonlyMap<number, Page>
}

export interface Reading extends Omit<Snapshot, 'position'> {
  readonly position: Position | undefined
  readonly damaged: readonly Damage[]
  /** How many pages are not there, and how many saves before the last one. */
  readonly missing: number
}

async function readRecords(transaction: Transaction, store: 'pages' | 'log', name: string): Promise<Damage[]> {
  const source = transaction.objectStore(store)
  const [keys, values] = await Promise.all([source.getAllKeys(keysOf(name)), source.getAll(keysOf(name))])
  return keys.map((key, i) => ({ store, key, value: values[i] }))
}

/** NaN for a key of another shape. */
function numberOf({ key }: Damage): number {
  const [, number, ...rest] = key as unknown[]
  return Number.isInteger(number) && rest.length === 0 ? (number as number) : NaN
}

/** Reads all that makes sense, and lists the rest. */
export async function readSnapshot(transaction: Transaction, name: string): Promise<Reading> {
  const [head, pageRecords, logRecords] = await Promise.all([
    transaction.objectStore('heads').get(name),
    readRecords(transaction, 'pages', name),
    readRecords(transaction, 'log', name),
  ])
  const documents = new Map<unknown, Doc>()
  const pages = new Map<number, Page>()
  if (!isHead(head)) {
    // Without the head, nothing says which version the documents have.
    const heads: Damage[] = head === undefined ? [] : [{ store: 'heads', key: name, value: head }]
    return { position: undefined, documents, pages, damaged: [...heads, ...pageRecords, ...logRecords], missing: 0 }
  }

  const byNumber = new Map(pageRecords.map((record) => [numberOf(record), record.value]))
  for (const number of head.pages) {
    const page = byNumber.get(number)
    if (!isPage(page)) continue
    const sizeBefore = documents.size
    for (const document of page.documents) {
      const id = isPlainObject(document) ? document[head.primaryKey] : undefined
      if (isId(id) && !documents.has(id)) documents.set(id, document)
    }
    if (documents.size - sizeBefore === page.documents.length) pages.set(number, page)
  }
  const damaged = pageRecords.filter((record) => !pages.has(numberOf(record)))

  let missing = head.pages.filter((number) => !byNumber.has(number)).length
  let position: Position = { head, last: head.folded, logWeight: 0 }
  for (const record of logRecords) {
    const number = numberOf(record)
    if (number > position.last) missing += number - position.last - 1
    if (number > position.last && isSave(record.value, number, head.primaryKey)) {
      replay(documents, record.value.entries)
      position = after(position, record.value)
    } else {
      damaged.push(record)
      if (number > position.last) position = { ...position, last: number }
    }
  }
  return { position, documents, pages, damaged, missing }
}

/**
 * Makes the pages hold `documents`, and empties the log. A page of the snapshot stays as it is if its documents are
 * unchanged, unless it is under half full: then it is merged with what follows, so removals leave no trail of scraps.
 */
export function writeSnapshot(
  transaction: Transaction,
  name: string,
  { position, documents, pages }: Snapshot,
): Snapshot {
  const { head, last } = position
  const store = rawStore(transaction, 'pages')
  if (pages.size === 0) store.delete(keysOf(name))
  const byFirstDocument = new Map([...pages].map(([number, page]) => [page.documents[0], { number, page }]))
  const written = new Map<number, Page>()
  let lastNumber = head.pages.reduce((a, b) => Math.max(a, b), 0)
  let open = { documents: [] as Doc[], weight: 0 }
  const closePage = (): void => {
    if (open.documents.length === 0) return
    store.add(open, [name, ++lastNumber])
    written.set(lastNumber, open)
    open = { documents: [], weight: 0 }
  }

  const list = [...documents.values()]
  for (let at = 0; at < list.length;) {
    const old = byFirstDocument.get(list[at])
    if (old && old.page.weight >= PAGE_WEIGHT / 2 && old.page.documents.every((kept, i) => kept === list[at + i])) {
      closePage()
      written.set(old.number, old.page)
      at += old.page.documents.length
    } else {
      open.weight += weigh(list[at])
      open.documents.push(list[at++]!)
      if (open.weight >= PAGE_WEIGHT) closePage()
    }
  }
  closePage()

  for (const number of pages.keys()) if (!written.has(number)) store.delete([name, number])
  rawStore(transaction, 'log').delete(keysOf(name))
  const pagesWeight = [...written.values()].reduce((sum, page) => sum + page.weight, 0)
  const next = { ...head, pages: [...written.keys()], folded: last, pagesWeight }
  rawStore(transaction, 'heads').put(next, name)
  return { position: { head: next, last, logWeight: 0 }, documents, pages: written }
}
