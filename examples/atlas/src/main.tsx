import '@fontsource-variable/inter'
import './styles/base.css'
import './styles/filters.css'
import './styles/panels.css'
import './styles/table.css'
import { StrictMode } from 'react'
import { createRoot } from 'react-dom/client'
import { App } from './app'
import { Brand } from './brand'
import { loadPlaces } from './data/places'

const root = createRoot(document.getElementById('root')!, { onUncaughtError: fail })

function fail(error: unknown): void {
  console.error(error)
  root.render(
    <main className="failure">
      <Brand />
      <p role="alert" className="problem">
        The atlas has stopped. {error instanceof Error ? error.message : String(error)}
      </p>
      <button onClick={() => location.reload()}>Try again</button>
    </main>,
  )
}

// The page works from the first chunk on: its queries are live, so it fills as the places arrive.
root.render(
  <StrictMode>
    <App />
  </StrictMode>,
)
loadPlaces().catch(fail)
