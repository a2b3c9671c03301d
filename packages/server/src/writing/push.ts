import type { Sent } from '../http/push-request'
import type { Limits } from '../limits'
import type { Committer } from './committer'
import { numbersPartition, printReason, readGroundwork, readRejections, type Standing, tooMuchWork } from './groundwork'
import { judge, type Reason, reasonOf, type Sender } from './judge'
import { turnOf } from './turns'
import { findClashes } from './unique'
import { type Slot, versionOf, type Workspace } from './workspace'

export interface Pushed {
  sender: Sender
  mutation: Sent
}

/** What is accepted or rejected whole: a transaction, or a mutation that is in none. */
type Unit = Pushed[]

export interface Push {
  edits: readonly Pushed[]
  /** The transactions of which the client has only a part. It asks for their verdict, if they have one. */
  partial: ReadonlySet<string>
  /** Whether an error in `canWrite` ends it there, and keeps what came before. Otherwise all of it fails. */
  stopsAtError: boolean
}

export interface Verdict {
  /** How many of the edits, from the first on, are applied or rejected. The client sends the rest again. */
  settled: number
  rejected: Map<Sent, Reason>
  /** Why the next unit was not settled, unless time had run out. */
  obstacle?: { senders: Sender[]; error?: unknown; isPartial?: boolean } | undefined
}

/** How many of the largest documents one push may read or rewrite. Its own size does not bound that. */
const WORK = 32
/** After this long, what has been judged is committed, so that a slow `canWrite` makes progress all the same. */
const TIME = 5000

function unitsOf(edits: readonly Pushed[]): Unit[] {
  const units: Unit[] = []
  for (const edit of edits) {
    const { transaction } = edit.mutation
    if (transaction !== undefined && transaction === units.at(-1)?.[0]!.mutation.transaction) units.at(-1)!.push(edit)
    else units.push([edit])
  }
  return units
}

function bySender(edits: readonly Pushed[]): Map<Sender, Sent[]> {
  const groups = new Map<Sender, Sent[]>(edits.map(({ sender }) => [sender, []]))
  for (const { sender, mutation } of edits) groups.get(sender)!.push(mutation)
  return groups
}

/** One attempt at a push. Effects, numbers and rejections are committed together, so a repeat gets the same answer. */
class Trial {
  readonly #workspace: Workspace
  readonly #limits: Limits
  readonly #room: ReadonlyMap<string, number>
  /** The units that a unique index has ruled out, each with the slot that was at fault. */
  readonly #losers = new Map<object, { slot: Slot; reason: Reason }>()
  #rejected = new Map<Sent, Reason>()
  #growth = new Map<string, number>()
  #cost = 0

  constructor(workspace: Workspace, room: ReadonlyMap<string, number>, limits: Limits) {
    this.#workspace = workspace
    this.#room = room
    this.#limits = limits
  }

  async run({ edits, partial, stopsAtError }: Push): Promise<Verdict> {
    const workspace = this.#workspace
    const all = unitsOf(edits)
    const usual = WORK * this.#limits.documentBytes
    // Halving the push is no remedy for one transaction.
    const budget = all.length > 1 ? usual : Math.max(usual, this.#limits.transactionBytes)
    const standings = await readGroundwork(workspace, bySender(edits), budget)
    const standingOf = ({ sender, mutation }: Pushed): Standing | undefined =>
      standings.get(sender)!.get(mutation.clientId)
    const isFresh = (edit: Pushed): boolean => edit.mutation.number > (standingOf(edit)?.number ?? 0)
    const units = all.map((unit) => unit.filter(isFresh))
    const ranks = new Map<object, number>(units.map((unit, i) => [unit, i]))

    let reach: { count: number; obstacle?: Verdict['obstacle'] }
    for (;;) {
      reach = await this.#judgeAll(units, partial, all.length > 1 ? budget : Infinity)
      if (reach.obstacle && 'error' in reach.obstacle && !stopsAtError) throw reach.obstacle.error
      const clashes = await findClashes(workspace, (unit) => ranks.get(unit)!)
      if (clashes.length === 0) break
      for (const { unit, slot, error } of clashes) this.#losers.set(unit, { slot, reason: reasonOf(error) })
      workspace.undo()
    }

    const settled = all.slice(0, reach.count).flat()
    this.#record(settled.filter(isFresh), standingOf)
    for (const [{ scope }, repeats] of bySender(settled.filter((edit) => !isFresh(edit)))) {
      for (const [mutation, reason] of await readRejections(workspace, scope, repeats))
        this.#rejected.set(mutation, reason)
    }
    return { settled: settled.length, rejected: this.#rejected, obstacle: reach.obstacle }
  }

  async #judgeAll(
    units: Unit[],
    partial: Push['partial'],
    budget: number,
  ): Promise<{ count: number; obstacle?: Verdict['obstacle'] }> {
    const deadline = performance.now() + TIME
    this.#rejected = new Map()
    this.#growth = new Map()
    this.#cost = 0
    for (const [count, unit] of units.entries()) {
      if (unit.length === 0) continue
      if (this.#cost > budget) throw tooMuchWork()
      if (performance.now() > deadline) return { count }
      const senders = (): Sender[] => [...bySender(unit).keys()]
      if (partial.has(unit[0]!.mutation.transaction!))
        return { count, obstacle: { senders: senders(), isPartial: true } }
      try {
        await this.#judgeUnit(unit)
      } catch (error) {
        return { count, obstacle: { senders: senders(), error } }
      }
    }
    return { count: units.length }
  }

  async #judgeUnit(unit: Unit): Promise<void> {
    const loss = this.#losers.get(unit)
    const isAtFault = ({ sender, mutation }: Pushed): boolean =>
      sender.scope.collection === loss!.slot.feed.rules.name && mutation.id === loss!.slot.stored.id
    if (loss) return this.#reject(unit, unit.find(isAtFault)!, loss.reason)

    const written: Slot[] = []
    const growth = this.#room.size > 0 ? new Map(this.#growth) : this.#growth
    let isAccepted = false
    try {
      for (const edit of unit) {
        const outcome = await judge(this.#workspace, edit.sender, edit.mutation, this.#limits)
        if (!Array.isArray(outcome)) return this.#reject(unit, edit, outcome)
        for (const [slot, version] of outcome) {
          const { partition } = slot.feed
          if (this.#room.has(partition))
            growth.set(partition, (growth.get(partition) ?? 0) + version.bytes - versionOf(slot).bytes)
          this.#cost += version.cost
          slot.steps.push({ version, unit, writer: edit.mutation.clientId })
          written.push(slot)
        }
      }
      // A partition that is over its quota may still shrink.
      const isFull = [...growth].some(([partition, bytes]) => bytes > Math.max(this.#room.get(partition)!, 0))
      if (isFull)
        return this.#reject(unit, unit[0]!, {
          reason: `The partition is full: it may hold ${this.#limits.partitionBytes} bytes.`,
        })
      this.#growth = growth
      this.#workspace.link(written)
      isAccepted = true
    } finally {
      if (!isAccepted) for (const slot of written) slot.steps.pop()
    }
  }

  #reject(unit: Unit, culprit: Pushed, reason: Reason): void {
    const { sender, mutation } = culprit
    const whose = `the ${mutation.type} of ${JSON.stringify(mutation.id).slice(0, 100)} in ${sender.scope.collection}`
    const shared = { ...reason, reason: `Its transaction failed at ${whose}: ${reason.reason}` }
    for (const edit of unit) this.#rejected.set(edit.mutation, edit === culprit ? reason : shared)
  }

  #record(fresh: Pushed[], standingOf: (edit: Pushed) => Standing | undefined): void {
    const workspace = this.#workspace
    const latest = new Map<string, (typeof workspace.clients)[number]>()
    for (const edit of fresh) {
      const { scope } = edit.sender
      const { clientId: client, number } = edit.mutation
      const feed = workspace.feed(scope.collection, numbersPartition(scope))
      const reason = this.#rejected.get(edit.mutation)
      latest.set(`${scope.collection}\n${client}`, {
        feed,
        owner: scope.user,
        client,
        number,
        seen: standingOf(edit)?.seen ?? 0,
      })
      if (reason) workspace.rejections.push({ feed, owner: scope.user, client, number, reason: printReason(reason) })
    }
    workspace.clients = [...latest.values()]
  }
}

/** Applies those edits that are new. */
export function applyPush(committer: Committer, push: Push, limits: Limits): Promise<Verdict> {
  if (push.edits.length === 0) return Promise.resolve({ settled: 0, rejected: new Map() })
  const turns = push.edits.map(({ sender: { scope }, mutation }) =>
    turnOf(scope.collection, scope.isShared ? undefined : scope.home, mutation.id),
  )
  const { user } = push.edits[0]!.sender.scope
  return committer.run({ user, turns, attempt: (workspace, room) => new Trial(workspace, room, limits).run(push) })
}
