import { HANDLER } from '../../testing/clients'
import type { Book, Call } from './book'
import type { Network } from './network'
import { documentOf, FIELDS, MIGRATIONS, newNote, SHARED_IDS, type Version } from './notes'
import type { Page } from './page'
import type { Storage } from './storage'

/** What a tab sees of the device that it runs on. */
interface Device {
  readonly name: string
  readonly storage: Storage
  readonly version: Version
  readonly user: string
  readonly isOnline: boolean
  readonly storesSharedNotes: boolean
  owners(): Set<string>
}

/** The app, running in one page. It uses the product as the manual says to. */
export class Tab {
  readonly notes: any
  readonly manager: any
  readonly version: Version
  private isOpen = false
  private readonly unflushed: Call[] = []

  constructor(
    readonly page: Page,
    private readonly device: Device,
    private readonly book: Book,
    network: Network,
  ) {
    const { world } = page
    const adapter = device.storage.attach(page)
    const { Collection } = page.require('@eddydb/core')
    const { createHttpTransport, SyncManager } = page.require('@eddydb/sync')
    const version = (this.version = device.version)
    this.notes = new Collection({
      persistence: adapter('notes'),
      ...(version > 1 && { version, migrations: MIGRATIONS }),
    })
    this.notes.on('persistence.error', page.globals.console.error)
    const autostart = !world.oneIn(3)
    world.tell(`${page.name} opens version ${version}${autostart ? '' : ', and syncs only when told to'}`)
    this.manager = new SyncManager({
      ...createHttpTransport({
        url: HANDLER,
        headers: () => ({ 'x-user': device.user }),
        fetch: (request) => (device.isOnline ? network.fetch(page, request) : Promise.reject(new TypeError('offline'))),
      }),
      registerRemoteChange: (_, onChange) => network.listen(page, () => onChange()),
      persistenceAdapter: adapter,
      autostart,
      onError: (_, error) => page.globals.console.error(error),
    })
    this.manager.addCollection(this.notes, { name: 'notes' })
    this.manager.isReady().then(() => (this.isOpen = true), page.globals.console.error)
  }

  all(): any[] {
    return this.notes.find({}, { sort: { id: 1 } }).fetch()
  }

  /** Without the hydrated rows, which are never stored. */
  stored(): unknown[] {
    const { ReplicaAccess } = this.page.require('@eddydb/core/extend')
    return new ReplicaAccess(this.notes).list()
  }

  /** One write call, chosen by the seed. */
  edit() {
    const { page, device, book, notes, version } = this
    const { world } = page
    const { text, counter } = FIELDS[version]
    const token = `e${book.calls.length}.`
    const others = this.all().filter(({ id }) => !SHARED_IDS.includes(id))
    const kinds = ['count', 'count', 'count', 'count', 'rename', 'rename', 'insert', 'insert'] as Call['kind'][]
    if (version > 1) kinds.push('tag', 'tag')
    if (others.length > 0) kinds.push('remove')
    const kind = world.oneIn(30) ? 'forbidden' : world.pick(kinds)
    const isOther = kind === 'remove' || (others.length > 0 && world.oneIn(3))
    const target = isOther ? world.pick(others).id : world.pick(SHARED_IDS)
    const id = kind === 'insert' || kind === 'forbidden' ? token : target
    const amount = 1 + world.below(1000)
    const call: Call = {
      token,
      kind,
      id,
      amount,
      device: device.name,
      page: page.name,
      owners: device.owners(),
      isEarly: !this.isOpen,
    }
    book.calls.push(call)
    const writes = {
      insert: () => notes.insert(documentOf(newNote(id), version)),
      forbidden: () => notes.insert({ ...documentOf(newNote(id), version), n: -1 }),
      count: () => notes.updateOne({ id }, { $inc: { [counter]: amount }, $push: { log: token } }),
      rename: () => notes.updateOne({ id }, { $set: { [text]: token } }),
      tag: () => notes.updateOne({ id }, { $push: { tags: token } }),
      remove: () => notes.removeOne({ id }),
    }
    const isLoading = notes.status().state === 'loading'
    const hasMatched = !!writes[kind]()
    // While loading it matches nothing yet, but it is made again on the stored document.
    const counts = hasMatched || (isLoading && device.storesSharedNotes && SHARED_IDS.includes(id))
    world.tell(`${page.name} ${token} ${kind} ${id}${isLoading ? ' while loading' : ''}${counts ? '' : ', no match'}`)
    if (counts) this.unflushed.push(call)
  }

  /** Never rejects. A tab of the old app cannot flush once the new one has migrated the data. */
  async flush() {
    const { page } = this
    const calls = [...this.unflushed]
    try {
      await this.notes.flush()
    } catch (error) {
      return page.globals.console.error(error)
    }
    const fresh = calls.filter(({ isFlushed }) => !isFlushed)
    if (!page.isAlive || fresh.length === 0) return
    for (const call of fresh) call.isFlushed = true
    page.world.tell(`${page.name} has flushed ${fresh.map(({ token }) => token).join(' ')}`)
  }

  sync(): Promise<void> {
    this.page.world.tell(`${this.page.name} syncs`)
    return this.manager.sync('notes')
  }

  async close() {
    this.page.world.tell(`${this.page.name} closes`)
    await this.flush()
    await Promise.allSettled([this.manager.dispose()])
    await Promise.allSettled([this.notes.dispose()])
    this.page.end()
  }
}
