import { insert, wire } from '../../testing/clients'
import { Book } from './book'
import { Device } from './device'
import { createFiles } from './files'
import { createIndexedDB } from './indexed-db'
import { createLocalStorage } from './local-storage'
import { type Arrival, Network } from './network'
import { documentOf, newNote, SHARED_IDS } from './notes'
import type { Store } from './storage'
import type { Tab } from './tab'
import { createWholeLists } from './whole-lists'
import { World } from './world'

export const ADAPTERS = ['IndexedDB', 'localStorage', 'files', 'whole lists'] as const
type Adapter = (typeof ADAPTERS)[number]

const FEATURES = ['tabs', 'locks', 'crashes', 'backups', 'updates', 'hydration', 'users', 'faults', 'split'] as const
const STEPS = 160

const summarize = ({ clientId, number, type, id, set = [], lists = [] }) =>
  `${clientId.slice(0, 4)}:${number} ${type} ${id} ${[...set, ...lists].map((part) => part.at(-1))}`

export interface Backend {
  handle(request: Request): Promise<Response>
  restart(): Promise<void>
}

/** One seed's story. Each has only some of the features, since one that is always there can hide a fault of others. */
export class Run {
  readonly world: World
  readonly book: Book
  readonly devices: Device[]
  readonly users: string[]
  readonly features: Set<(typeof FEATURES)[number]>
  /** The pulls from the beginning for which a device had no reason. */
  readonly needlessPulls: string[] = []
  private readonly network: Network
  /** What a server might have rendered at some time. */
  private readonly renderings: { user: string; rows: Record<number, unknown[]> }[] = []

  /** `prefix` keeps its users apart from those of other runs on the same server. */
  constructor(
    private readonly adapter: Adapter,
    seed: number,
    private readonly backend: Backend,
    private readonly prefix = `${adapter} ${seed}`,
  ) {
    const world = (this.world = new World(`${adapter} ${seed}`))
    const features = (this.features = new Set(FEATURES.filter(() => world.below(5) < 3)))
    // Tabs that each save their whole list would overwrite each other, with or without sync.
    if (adapter === 'whole lists') features.delete('tabs')
    if (adapter !== 'IndexedDB') features.delete('split')
    world.tell(`features: ${[...features].join(' ')}`)
    this.users = features.has('users') ? ['ann', 'bob'] : ['ann']
    const book = (this.book = new Book(this.users))
    const network = (this.network = new Network(world, this.handle, (arrival) => this.onArrival(arrival)))
    const around = { world, book, network, hasLocks: features.has('locks') }
    this.devices = ['P', 'Q', 'R'].map((name) => new Device(name, 'ann', this.createStorage(name), around))
  }

  readonly handle = (request: Request) => {
    request.headers.set('x-user', `${this.prefix} ${request.headers.get('x-user')}`)
    return this.backend.handle(request)
  }

  async play() {
    const { world, network } = this
    const mutations = SHARED_IDS.map((id, i) => insert(i + 1, id, documentOf(newNote(id), 1)))
    for (const user of this.users) {
      await wire(this.handle, { 'x-user': user }).post(JSON.stringify({ collection: 'notes', version: 1, mutations }))
    }
    for (const device of this.devices) if (!world.oneIn(4)) await device.catchUp()
    for (let step = 0; step < STEPS; step++) {
      network.isFaulty = this.features.has('faults')
      await this.act(world.pick(this.devices), step)
      // Stopping after a number of tasks lands between two saves far more often than stopping at a time would.
      if (world.oneIn(40)) await world.advance(12_000)
      else await world.advance(300, world.below(world.pick([2, 10, 60])))
      this.inspectScreens()
    }
    network.isFaulty = false
  }

  /** Signs a user in everywhere, and lets all devices catch up with each other. */
  async gather(user: string) {
    for (const device of this.devices) device.signIn(user)
    for (const device of [...this.devices, ...this.devices]) await device.catchUp()
  }

  /** A new device, which has only what the server gives it. */
  async observe(user: string, version: 1 | 2) {
    const { world, book, network } = this
    const observer = new Device('O', user, createFiles(), { world, book, network, hasLocks: false })
    observer.version = version
    const tab = observer.open()
    await world.until('The first sync', tab.sync())
    tab.page.end()
    return tab.all()
  }

  /** A hydrated row, another tab, an older copy or a pull before the push may each show an edit twice for a moment. */
  private inspectScreens() {
    if (this.features.has('hydration') || this.features.has('updates')) return
    for (const { tabs, past } of this.devices) {
      if (past.has('two tabs') || past.has('a backup')) continue
      for (const tab of tabs) for (const note of tab.all()) this.book.inspect(note, tab.version, tab.page.name)
    }
  }

  private createStorage(device: string) {
    if (this.adapter === 'IndexedDB') return createIndexedDB(this.world, this.features.has('split'))
    if (this.adapter === 'localStorage') return createLocalStorage()
    return this.canUpdate(device) ? createFiles() : createWholeLists()
  }

  /** Whole lists have no version. One device has files then, so that the others still meet the new app's writes. */
  private canUpdate(device: string) {
    return this.adapter !== 'whole lists' || (device === 'R' && this.features.has('updates'))
  }

  private async act(device: Device, step: number) {
    const { world, features } = this
    if (device.tabs.length === 0) return this.open(device)
    const tab = world.pick(device.tabs)
    const mayUpdate = features.has('updates') && device.version === 1 && this.canUpdate(device.name) && step > 20
    const choices: [weight: number, isPossible: boolean, act: () => unknown][] = [
      [45, true, () => this.edit(tab)],
      [10, true, () => void tab.sync().catch(() => {})],
      [3, true, () => device.close(tab)],
      [device.isOnline ? 3 : 10, true, () => this.toggleLine(device)],
      [3, true, () => this.catchUp(device)],
      [3, features.has('hydration'), () => this.render(device.user)],
      [1, features.has('hydration'), () => this.hydrate(tab, device)],
      [8, features.has('tabs') && device.tabs.length < 3, () => this.open(device)],
      [4, features.has('crashes'), () => device.crash(tab, 0)],
      [6, features.has('crashes'), () => device.crash(tab, 1 + world.below(5))],
      // A ledger from before the first sync names no user, and its edits would go to whoever has it put back.
      [3, features.has('backups') && device.hasSynced, () => device.takeBackup()],
      [3, !!device.backup, () => device.restore(this.pickStores())],
      [3, mayUpdate, () => this.update(device)],
      [3, features.has('users'), () => device.signIn(world.pick(this.users))],
      [1, features.has('faults') && step % 8 === 0, () => this.backend.restart()],
    ]
    await world.pick(choices.flatMap(([weight, isPossible, act]) => (isPossible ? Array(weight).fill(act) : [])))()
  }

  private open(device: Device) {
    const tab = device.open()
    if (this.features.has('hydration') && this.world.oneIn(2)) this.hydrate(tab, device)
    if (this.world.oneIn(2)) this.edit(tab)
  }

  private edit(tab: Tab) {
    do tab.edit()
    while (this.world.oneIn(4))
    if (!this.world.oneIn(4)) void tab.flush()
  }

  private toggleLine(device: Device) {
    device.isOnline = !device.isOnline
    this.world.tell(`${device.name} goes ${device.isOnline ? 'online' : 'offline'}`)
  }

  private catchUp(device: Device) {
    this.network.isFaulty = false
    return device.catchUp()
  }

  private async update(device: Device) {
    if (!this.features.has('tabs')) for (const tab of device.tabs) await device.close(tab)
    device.update()
    this.open(device)
  }

  private render(user: string) {
    this.renderings.push({ user, rows: { 1: this.book.documents(user, 1), 2: this.book.documents(user, 2) } })
  }

  private hydrate(tab: Tab, device: Device) {
    const rendering = this.world.pick(this.renderings.filter(({ user }) => user === device.user))
    if (!rendering) return this.render(device.user)
    this.world.tell(`${tab.page.name} hydrates`)
    tab.notes.hydrate(rendering.rows[tab.version])
  }

  private pickStores(): Store[] {
    const both: Store[] = ['collection', 'ledger']
    const areOne = this.adapter === 'IndexedDB' && !this.features.has('split')
    return areOne ? both : this.world.pick<Store[]>([['collection'], ['ledger'], both])
  }

  private onArrival({ page, user, asked, status }: Arrival) {
    const device = this.devices.find(({ name }) => page.name.startsWith(name))
    const { name: collection, mutations, checkpoint, version } = asked
    // A checkpoint depends on the other runs that share the server, so it stays out of the story.
    const what = mutations
      ? `pushes ${mutations.map(summarize).join(', ')}`
      : `pulls ${collection ? (checkpoint ? 'news' : 'from the start') : 'nothing'}`
    this.world.tell(`${page.name} as ${user} ${what}: ${status}`)
    if (!device || status !== 200) return
    if (collection && !mutations && !checkpoint && !device.mayStartOver && !device.past.has('two tabs'))
      this.needlessPulls.push(this.world.story.at(-1)!)
    for (const one of mutations ?? []) this.book.receive(one, { user, device: device.name, version })
  }
}
