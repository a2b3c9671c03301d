import type { Collection } from '@eddydb/core'
import { createLiveQuery } from '@eddydb/solid'
import { createEffect, createSignal, Match, onCleanup, Switch } from 'solid-js'

function Alert(props: { summary: string; error: Error; action: string; onAction: () => void }) {
  return (
    <div class="alert" role="alert">
      <p>
        <strong>{props.summary}</strong> {props.error.message}
      </p>
      <button onClick={() => props.onAction()}>{props.action}</button>
    </div>
  )
}

const reload = () => location.reload()

type Stored = Pick<Collection, 'status' | 'isPushing' | 'flush'> & {
  [method in 'on' | 'off']: (event: 'persistence.error', listener: (error: Error) => void) => unknown
}

export function StorageAlert(props: { collections: Stored[]; openError?: Error }) {
  const unsaved = createLiveQuery(() => props.collections.map((each) => each.status().error).find(Boolean))
  // Another failure arrives through the status, like the first.
  const retry = () => Promise.allSettled(props.collections.map((each) => each.flush()))

  // The status holds a failure that lasts. One that is over at once, such as a deleted database, is only an event.
  const [reported, setReported] = createSignal<Error>()
  const report = (error: Error) => setReported(error)
  createEffect(() => reported() && unsaved() && setReported(undefined))
  for (const collection of props.collections) {
    collection.on('persistence.error', report)
    onCleanup(() => collection.off('persistence.error', report))
  }

  // Saving happens in the background, and a page that closes takes unsaved changes with it.
  function warn(event: BeforeUnloadEvent) {
    if (!props.openError && (unsaved() || props.collections.some((each) => each.isPushing()))) event.preventDefault()
  }
  addEventListener('beforeunload', warn)
  onCleanup(() => removeEventListener('beforeunload', warn))

  return (
    <Switch>
      <Match when={props.openError}>
        {(error) => <Alert summary="The blog could not be opened." error={error()} action="Reload" onAction={reload} />}
      </Match>
      <Match when={unsaved()}>
        {(error) => (
          <Alert summary="Your latest changes are not saved yet." error={error()} action="Try again" onAction={retry} />
        )}
      </Match>
      <Match when={reported()}>
        {(error) => (
          <Alert summary="Something happened to the stored blog." error={error()} action="Reload" onAction={reload} />
        )}
      </Match>
    </Switch>
  )
}
