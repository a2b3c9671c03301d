export interface Trap {
  during: 'save' | 'large save' | 'compaction'
  /** Stop the page between two writes of the transaction, stop it as the commit starts, or let it run on from there. */
  moment: 'writing' | 'committing' | 'running'
}

/** Logs "trapped" at the chosen point of a transaction, so that the test can strike there. */
export function setTrap({ during, moment }: Trap, below: (bound: number) => number) {
  const { commit } = IDBTransaction.prototype
  let writesLeft = 1 + below(during === 'save' ? 60 : 8)
  let target: IDBTransaction | undefined
  const spring = () => {
    console.log('trapped')
    // Bounded, so that no process spins on if the test is interrupted.
    const end = Date.now() + (moment === 'running' ? 0 : 60_000)
    while (Date.now() < end);
  }
  const [method, store] = during === 'compaction' ? (['put', 'pages'] as const) : (['add', 'log'] as const)
  const write = IDBObjectStore.prototype[method]
  IDBObjectStore.prototype[method] = function (...args) {
    const request = write.apply(this, args)
    if (this.name === store && --writesLeft === 0) {
      target = this.transaction
      if (moment === 'writing') spring()
    }
    return request
  }
  IDBTransaction.prototype.commit = function () {
    commit.call(this)
    if (this === target && moment !== 'writing') spring()
  }
}
