import { Window } from 'happy-dom'
import { createElement, type ReactElement } from 'react'
import type { Row } from '../data/shape'
import type { Patch } from '../memory/engine'
import type { LiveDatabase } from './live-database'

// React looks for these as it loads.
const window = new Window()
Object.assign(globalThis, { window, document: window.document })
if (!('navigator' in globalThis)) Object.assign(globalThis, { navigator: window.navigator })
const { flushSync } = await import('react-dom')
const { createRoot } = await import('react-dom/client')

interface Binding {
  useList(group: string): Row[]
  /** Returns only once React has been told. */
  update(id: string, patch: Patch): void
}

/**
 * One root with a component for each list, all siblings. They draw nothing, so that a simulated DOM is not on the
 * clock. A write that renders any number of them but one is an error.
 */
export function createPage({ useList, update }: Binding): LiveDatabase {
  const root = createRoot(document.createElement('div'))
  const lists: ReactElement[] = []
  const rendered = new Set<string>()

  function List({ group, show }: { group: string; show(rows: Row[]): void }): null {
    rendered.add(group)
    show(useList(group))
    return null
  }

  return {
    openList(group, heard) {
      let shown: Row[] = []
      const show = (rows: Row[]): void => ((shown = rows), heard())
      lists.push(createElement(List, { key: group, group, show }))
      flushSync(() => root.render([...lists]))
      return () => shown
    },
    update(id, patch) {
      rendered.clear()
      flushSync(() => update(id, patch))
      if (rendered.size !== 1) throw new Error(`One write rendered ${rendered.size} components.`)
    },
    toRow: (row) => row,
    close: () => root.unmount(),
  }
}
