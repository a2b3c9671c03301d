import '@fontsource-variable/inter'
import './styles/page.css'
import './styles/cards.css'
import { StrictMode } from 'react'
import { createRoot } from 'react-dom/client'
import { App } from './app'
import { openBoard } from './data/store'

const root = createRoot(document.getElementById('root')!, { onUncaughtError: showFailure })

function showFailure(error: unknown): void {
  console.error(error)
  root.render(
    <p role="alert" className="notice">
      The board cannot go on. {error instanceof Error ? error.message : String(error)}
    </p>,
  )
}

openBoard().then(
  () =>
    root.render(
      <StrictMode>
        <App />
      </StrictMode>,
    ),
  showFailure,
)
if (import.meta.env.PROD) navigator.serviceWorker?.register('/service-worker.js').catch(console.error)
