/** One collection, as its group sees it. */
export interface Member {
  /** Whether its unsaved writes must be stored together with the others', but cannot be yet. */
  readonly holdsBack: boolean
  /** Saves what is queued. It calls the adapter before it returns, and never rejects. */
  save(): Promise<void>
}

const groups = new WeakMap<object, SaveGroup>()

/** Collections whose saves go in rounds. Rounds and reloads take turns, so a reload never sees half of a save. */
export class SaveGroup {
  readonly members = new Set<Member>()
  private last: Promise<unknown> = Promise.resolve()
  private nextRound: Promise<void> | undefined

  static of(key: object = {}): SaveGroup {
    if (!groups.has(key)) groups.set(key, new SaveGroup())
    return groups.get(key)!
  }

  /** Runs a task after those before it. The task must not reject. */
  enqueue(task: () => Promise<unknown> | undefined): Promise<void> {
    return (this.last = this.last.then(task)) as Promise<void>
  }

  /** Resolves after a round that starts later than this call. Calls before that round starts share it. */
  round(): Promise<void> {
    return (this.nextRound ??= this.enqueue(() => {
      this.nextRound = undefined
      const members = [...this.members]
      return members.some((member) => member.holdsBack)
        ? undefined
        : Promise.all(members.map((member) => member.save()))
    }))
  }
}
