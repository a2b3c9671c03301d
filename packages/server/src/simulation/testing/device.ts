import type { Book, Call } from './book'
import { Locks } from './locks'
import type { Network } from './network'
import type { Version } from './notes'
import { Page } from './page'
import type { Storage, Store } from './storage'
import { Tab } from './tab'
import type { World } from './world'

interface Backup {
  putBack(stores: Store[]): void
  /** How many write calls had been made when it was taken. */
  callCount: number
  users: Set<string>
}

/** One browser or computer: its storage, its tabs, and what the checks must know of its past. */
export class Device {
  version: Version = 1
  isOnline = true
  /** Whether its storage is sure to hold the shared notes. */
  storesSharedNotes = false
  /** Whether it has a reason to pull from the beginning. */
  mayStartOver = true
  hasSynced = false
  /** What it has been through. Only some of that gives it a reason to doubt its documents. */
  readonly past = new Set<'two tabs' | 'a crash' | 'a backup' | 'an interrupted update'>()
  backup: Backup | undefined
  /** The edits that only its collection held when an older ledger was put back. */
  orphans: Call[] = []
  /** As JSON, all that `setAside` has given. */
  readonly setAside = new Set<string>()
  private opened: Tab[] = []
  private readonly locks: Locks | undefined
  /** Those who have been signed in since it last caught up. Its ledger names one of them. */
  private users: Set<string>
  private pageCount = 0

  constructor(
    readonly name: string,
    public user: string,
    readonly storage: Storage,
    private readonly around: { world: World; book: Book; network: Network; hasLocks: boolean },
  ) {
    this.users = new Set([user])
    this.locks = around.hasLocks ? new Locks() : undefined
  }

  get tabs() {
    return this.opened.filter(({ page }) => page.isAlive)
  }

  /** Whose an edit may be that is made now. Before the server has named anybody, it goes to whoever is named first. */
  owners() {
    return this.hasSynced ? new Set(this.users) : this.users
  }

  open() {
    const { world, book, network } = this.around
    const page = new Page(world, `${this.name}${++this.pageCount}`)
    this.locks?.install(page)
    if (this.tabs.length > 0) this.past.add('two tabs')
    const tab = new Tab(page, this, book, network)
    this.opened = [...this.tabs, tab]
    return tab
  }

  close(tab: Tab) {
    const { page } = tab
    if (tab.version > 1 && this.mayStartOver) this.past.add('an interrupted update')
    const gone = new Promise<void>((resolve) => page.onEnd.push(resolve))
    this.opened = this.tabs.filter((other) => other !== tab)
    return this.around.world.until(`Closing ${page.name}`, Promise.race([tab.close(), gone]))
  }

  /** The tab goes at once, or in place of one of its next saves. */
  crash({ page }: Tab, savesLeft: number) {
    this.past.add('a crash')
    if (savesLeft > 0) page.savesLeft = savesLeft
    else page.end()
  }

  signIn(user: string) {
    if (user === this.user) return
    this.around.world.tell(`${this.name} signs in as ${user}`)
    this.users.add((this.user = user))
    this.storesSharedNotes = false
    this.mayStartOver = true
  }

  update() {
    this.around.world.tell(`${this.name} updates the app`)
    if (this.mayStartOver) this.past.add('an interrupted update')
    this.version = 2
    this.mayStartOver = true
  }

  /** Syncs until nothing is left to do. The network must be sound. */
  async catchUp() {
    const { world } = this.around
    this.isOnline = true
    await this.dropOldTabs()
    for (const tab of this.tabs) await world.until(`The flush of ${tab.page.name}`, tab.flush())
    for (const tab of this.tabs) await world.until(`The sync of ${tab.page.name}`, this.syncPatiently(tab))
    await world.advance(3000)
    this.collectSetAside()
    this.users = new Set([this.user])
    this.hasSynced = this.storesSharedNotes = true
    this.mayStartOver = false
  }

  async takeBackup() {
    const { world, book } = this.around
    await this.quieten()
    world.tell(`${this.name} is copied`)
    const putBack = this.storage.copy()
    this.backup = {
      putBack,
      callCount: book.calls.length,
      users: new Set(this.users),
    }
    this.isOnline = true
  }

  async restore(stores: Store[]) {
    const { world, book } = this.around
    const { putBack, callCount, users } = this.backup!
    await this.quieten()
    this.collectSetAside()
    const held = JSON.stringify(this.tabs[0]!.stored())
    for (const { page } of this.tabs) page.end()
    await world.advance(100)
    world.tell(`${this.name} gets back its older ${stores.join(' and ')}`)
    putBack(stores)
    this.past.add('a backup')

    const since = book.calls.slice(callCount).filter(({ device, carrier }) => device === this.name && !carrier)
    const forgotten = stores.includes('ledger') ? since.filter(({ isExcused }) => !isExcused) : []
    for (const call of forgotten) call.isExcused = true
    // What an earlier restoring had left in one store alone may have gone with that store.
    this.orphans = stores.includes('collection') ? [] : forgotten.filter(({ token }) => held.includes(token))
    for (const user of users) this.users.add(user)
    this.storesSharedNotes = false
    this.mayStartOver = this.isOnline = true
  }

  collectSetAside() {
    for (const { manager } of this.tabs) {
      for (const document of manager.setAside('notes')) this.setAside.add(JSON.stringify(document))
    }
  }

  /** A sync that a tab asks for may be one that was under way, and that the network has already let down. */
  private async syncPatiently(tab: Tab) {
    await tab.sync().catch(() => {})
    await tab.sync()
  }

  /** Leaves at least one tab, and none that is outdated or about to crash. */
  private async dropOldTabs() {
    for (const { page } of this.tabs) page.savesLeft = Infinity
    for (const tab of this.tabs) if (tab.version < this.version) await this.close(tab)
    if (this.tabs.length === 0) this.open()
  }

  /** Goes offline, and waits until all is stored. */
  private async quieten() {
    const { world } = this.around
    this.isOnline = false
    await this.dropOldTabs()
    for (const tab of this.tabs) await world.until(`The flush of ${tab.page.name}`, tab.flush())
    await world.advance(3000)
  }
}
