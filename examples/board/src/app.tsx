import type { ReactNode } from 'react'
import { Board } from './board'
import { device } from './data/store'
import { Notice, SyncState } from './sync-state'

const KEYS = [
  ['Arrows', 'go to a card'],
  ['Shift + arrows', 'move it'],
  ['Enter', 'rename'],
  ['V', 'vote'],
  ['Delete', 'remove'],
]

export function App(): ReactNode {
  return (
    <>
      <header className="bar">
        <h1>
          <img src="/logo.svg" alt="" width={30} height={30} />
          EddyDB <span>Board</span>
        </h1>
        <p className="device">
          Device {device}
          <a href={device === 1 ? '/?device=2' : '/'} target="_blank">
            Open device {3 - device}
          </a>
        </p>
        <SyncState />
      </header>
      <Notice />
      <Board />
      <footer id="keys">
        {KEYS.map(([key, effect]) => (
          <span key={key}>
            <kbd>{key}</kbd> {effect}
          </span>
        ))}
      </footer>
    </>
  )
}
