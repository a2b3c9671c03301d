import { isDeepStrictEqual } from 'node:util'
import { documentOf, FIELDS, newNote, type Note, SHARED_IDS, type Version } from './notes'

/** One write call. All but a removal write their token into the document, by which they are known on the wire. */
export interface Call {
  token: string
  kind: 'insert' | 'forbidden' | 'count' | 'rename' | 'tag' | 'remove'
  id: string
  /** What a `count` adds, besides appending its token to the log. */
  amount: number
  device: string
  page: string
  /** The users whose edit it may be. */
  owners: Set<string>
  /** It was made before sync had opened. */
  isEarly: boolean
  /** It matched a document, and a later `flush` has resolved. */
  isFlushed?: boolean
  /** An older copy has replaced the ledger that held it. */
  isExcused?: boolean
  /** The mutation that brought it to the server. */
  carrier?: string
}

/**
 * The write calls that were made, checked against the mutations that arrive. It works out what each user's notes must
 * be from the calls and the order of their arrival alone, with none of the product's code.
 */
export class Book {
  readonly calls: Call[] = []
  readonly faults: string[] = []
  private readonly notes = new Map<string, Map<string, Note>>()
  /** The page that each client id belongs to, once one of its edits has told. */
  private readonly pages = new Map<string, string>()
  private readonly lastNumbers = new Map<string, number>()

  constructor(users: string[]) {
    for (const user of users) this.notes.set(user, new Map(SHARED_IDS.map((id) => [id, newNote(id)])))
  }

  documents(user: string, version: Version) {
    const notes = [...this.notes.get(user)!.values()].sort((a, b) => (a.id < b.id ? -1 : 1))
    return notes.map((note) => documentOf(note, version))
  }

  /** Takes a mutation that the server has accepted from a device, for the first time or again. */
  receive(mutation, { user, device, version }: { user: string; device: string; version: Version }) {
    const carrier = `${user} ${mutation.clientId}:${mutation.number}`
    const fault = (text: string) => this.faults.push(`${text}: ${carrier} ${JSON.stringify(mutation)}`)
    const client = `${user} ${mutation.clientId}`
    const isRepeat = mutation.number <= (this.lastNumbers.get(client) ?? 0)
    if (isRepeat && mutation.type === 'remove') return
    const calls = mutation.type === 'remove' ? this.removal(mutation, device, user) : this.explain(mutation, version)
    if (!calls) return fault('No write call made this mutation')
    // The protocol has the server skip it. A call that comes in no other mutation is then among the lost.
    if (isRepeat) return
    this.lastNumbers.set(client, mutation.number)
    for (const call of calls) {
      if (call.carrier) fault(`${call.token} came before, with ${call.carrier}`)
      if (!call.owners.has(user)) fault(`${call.token} is an edit of ${[...call.owners].join(' or ')}`)
      call.carrier = carrier
      if (call.kind !== 'remove') this.pages.set(mutation.clientId, call.page)
      this.apply(call, this.notes.get(user)!)
    }
  }

  /** The flushed calls that never arrived, though nothing stands in for them. */
  lost(): Call[] {
    const isReplaced = (call: Call, at: number) =>
      call.kind === 'rename' &&
      this.calls.slice(at + 1).some((later) => {
        const isAlike = later.kind === 'rename' && later.id === call.id && later.page === call.page
        return isAlike && (later.carrier || later.isExcused)
      })
    return this.calls.filter((call, at) => call.isFlushed && !call.carrier && !call.isExcused && !isReplaced(call, at))
  }

  /**
   * Whether the device itself has since written over what a call did. An edit made before sync has opened counts too:
   * sync then takes whatever the collection holds of that document for explained, which is a known gap.
   */
  isOverwritten(call: Call) {
    const later = this.calls.slice(this.calls.indexOf(call) + 1)
    const alike = later.filter(({ id, device }) => id === call.id && device === call.device)
    return alike.some(
      ({ kind, isEarly }) => isEarly || kind === 'remove' || (kind === 'rename' && call.kind === 'rename'),
    )
  }

  /** Notes it if a document on screen has an edit twice, or half of one. */
  inspect(document, version: Version, page: string) {
    const tokens = new Set(document.log)
    const sum = this.calls.reduce((total, { token, amount }) => total + (tokens.has(token) ? amount : 0), 0)
    const isSound = tokens.size === document.log.length && document[FIELDS[version].counter] === sum
    if (!isSound) this.faults.push(`${page} shows ${JSON.stringify(document)}`)
  }

  /** Removals of one id look alike, so one of the client's own page is taken to have come, or else the most owed. */
  private removal({ id, clientId }, device: string, user: string) {
    const open = this.calls.filter(
      (one) => one.kind === 'remove' && one.id === id && one.device === device && !one.carrier,
    )
    const own = open.filter(({ owners }) => owners.has(user))
    const owed = own.filter(({ isExcused }) => !isExcused)
    const ofPage = open.find(({ page }) => page === this.pages.get(clientId))
    const call = ofPage ?? owed.find(({ isFlushed }) => isFlushed) ?? owed[0] ?? own[0] ?? open[0]
    return call && [call]
  }

  /** The calls that add up to exactly this mutation, if there are any. */
  private explain(mutation, version: Version): Call[] | undefined {
    const find = (token: unknown, ...kinds: Call['kind'][]) =>
      this.calls.find((call) => call.token === token && call.id === mutation.id && kinds.includes(call.kind))
    if (mutation.type === 'insert') {
      const call = find(mutation.id, 'insert', 'forbidden')
      const document = { ...documentOf(newNote(mutation.id), version), ...(call?.kind === 'forbidden' && { n: -1 }) }
      return call && isDeepStrictEqual(mutation.document, document) ? [call] : undefined
    }

    const { text, counter } = FIELDS[version]
    const calls: (Call | undefined)[] = []
    for (const [path, token] of mutation.set) calls.push(`${path}` === text ? find(token, 'rename') : undefined)
    for (const [path, action, tokens] of mutation.lists ?? []) {
      const kind = { log: 'count', tags: 'tag' }[`${path}`] as Call['kind']
      for (const token of tokens) calls.push(action === 'append' ? find(token, kind) : undefined)
    }
    const amount = calls.reduce((sum, call) => sum + (call?.kind === 'count' ? call.amount : 0), 0)
    const isCounted = isDeepStrictEqual(mutation.inc, amount > 0 ? [[[counter], amount]] : [])
    const isWhole = calls.length > 0 && calls.every(Boolean) && mutation.unset.length === 0
    return isCounted && isWhole ? (calls as Call[]) : undefined
  }

  private apply({ kind, id, token, amount }: Call, notes: Map<string, Note>) {
    if (kind === 'insert') notes.set(id, newNote(id))
    if (kind === 'remove') notes.delete(id)
    const note = notes.get(id)
    if (!note) return
    if (kind === 'rename') note.text = token
    if (kind === 'tag') note.tags.push(token)
    if (kind === 'count') {
      note.counter += amount
      note.log.push(token)
    }
  }
}
