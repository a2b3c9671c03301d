import { useCollectionStatus, useLiveQuery } from '@eddydb/react'
import { type ReactNode, useState } from 'react'
import { cards, manager, setWorksOffline, worksOffline } from './data/store'

const LABELS = { idle: 'Online', syncing: 'Online', paused: 'Offline', offline: 'Offline', error: 'Retrying' }

export function SyncState(): ReactNode {
  const { state, pending } = useLiveQuery(() => manager.status('cards'), [])
  const isOffline = useLiveQuery(worksOffline, [])
  return (
    <>
      <p role="status" className="sync" data-state={LABELS[state]}>
        <b>{LABELS[state]}</b>{' '}
        <span>{pending === 0 ? 'No pending edits' : `${pending} pending ${pending === 1 ? 'edit' : 'edits'}`}</span>
      </p>
      <label className="offline">
        Work offline
        <input
          type="checkbox"
          role="switch"
          checked={isOffline}
          onChange={({ target }) => setWorksOffline(target.checked)}
        />
      </label>
    </>
  )
}

/** A rejected edit, a failing server or failing storage. Being offline is none of these. */
export function Notice(): ReactNode {
  const { state, error: syncError } = useLiveQuery(() => manager.status('cards'), [])
  const error = useCollectionStatus(cards).error ?? (state === 'offline' || state === 'paused' ? undefined : syncError)
  const [dismissed, dismiss] = useState<Error>()
  if (!error || error === dismissed) return null
  return (
    <p role="alert" className="notice">
      {error.message}
      <button onClick={() => dismiss(error)}>Dismiss</button>
    </p>
  )
}
