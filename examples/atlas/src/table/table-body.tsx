import type { Selector } from '@eddydb/core'
import { defaultRangeExtractor, useVirtualizer } from '@tanstack/react-virtual'
import { type KeyboardEvent, type ReactNode, useLayoutEffect, useRef, useState } from 'react'
import type { Place } from '../data/place'
import type { Order } from '../data/query'
import type { Column } from './columns'
import { ROW_HEIGHT, TableRow } from './table-row'

interface Props {
  selector: Selector<Place>
  order: Order
  columns: Column[]
  count: number
}

const moves: Record<string, [rows: number, columns: number]> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
  PageUp: [-10, 0],
  PageDown: [10, 0],
  Home: [-Infinity, 0],
  End: [Infinity, 0],
}

const within = (index: number, length: number) => Math.max(0, Math.min(index, length - 1))

/** Renders only the rows in view. The whole body is one tab stop: its active cell, which the arrow keys move. */
export function TableBody({ selector, order, columns, count }: Props): ReactNode {
  const body = useRef<HTMLDivElement>(null)
  const [active, setActive] = useState({ row: 0, column: 0 })
  const activeRow = within(active.row, count)

  const virtualizer = useVirtualizer({
    count,
    getScrollElement: () => body.current,
    estimateSize: () => ROW_HEIGHT,
    overscan: 4,
    // The active row stays mounted when it scrolls away, or it would lose the focus and any edit under way.
    rangeExtractor: (range) => [...new Set([...defaultRangeExtractor(range), activeRow])].sort((a, b) => a - b),
  })

  useLayoutEffect(() => {
    const cell = body.current!.querySelector<HTMLElement>('[role=gridcell][tabindex="0"]')
    if (body.current!.contains(document.activeElement) && !cell?.contains(document.activeElement)) cell?.focus()
  }, [activeRow, active.column])

  const move = (event: KeyboardEvent) => {
    const step = moves[event.key]
    if (!step || event.target instanceof HTMLInputElement) return
    event.preventDefault()
    setActive({ row: within(activeRow + step[0], count), column: within(active.column + step[1], columns.length) })
  }

  return (
    <div role="rowgroup" ref={body} onKeyDown={move}>
      <div role="presentation" style={{ height: virtualizer.getTotalSize() }}>
        {virtualizer.getVirtualItems().map(({ index }) => (
          <TableRow
            key={index}
            {...{ selector, order, columns, index }}
            activeColumn={index === activeRow ? active.column : undefined}
            onActivate={setActive}
          />
        ))}
      </div>
    </div>
  )
}
