import type { Selector } from '@eddydb/core'
import { useLiveQuery } from '@eddydb/react'
import { memo, type ReactNode, useState } from 'react'
import type { Place } from '../data/place'
import { findPage, type Order, PAGE_SIZE } from '../data/query'
import { CellEditor } from './cell-editor'
import type { Column } from './columns'

interface Props {
  selector: Selector<Place>
  order: Order
  columns: Column[]
  index: number
  activeColumn: number | undefined
  onActivate(cell: { row: number; column: number }): void
}

export const ROW_HEIGHT = 30

export const TableRow = memo(function TableRow(props: Props): ReactNode {
  const { selector, order, columns, index, activeColumn, onActivate } = props
  // Equal queries are shared, so the rows of a page cost one live query. A row renders only if its own place changed.
  const current = useLiveQuery(
    () => findPage(selector, order, Math.floor(index / PAGE_SIZE)).fetch()[index % PAGE_SIZE],
    [selector, order, index],
  )
  // A row holds on to the place being edited, even if the stream sorts another one into its position.
  const [edit, setEdit] = useState<{ place: Place; column: Column }>()
  const place = edit?.place ?? current
  if (!place) return null

  return (
    <div role="row" aria-rowindex={index + 2} style={{ top: index * ROW_HEIGHT, height: ROW_HEIGHT }}>
      {columns.map((column, position) => {
        const { field, editing } = column
        const open = () => editing && setEdit({ place, column })
        return (
          <div
            key={field}
            role="gridcell"
            className={field}
            aria-readonly={!editing}
            tabIndex={position === activeColumn ? 0 : -1}
            onFocus={() => onActivate({ row: index, column: position })}
            onDoubleClick={open}
            onKeyDown={({ key, target, currentTarget }) =>
              target === currentTarget && ['Enter', 'F2'].includes(key) && open()
            }
          >
            {editing && edit?.column === column ? (
              <CellEditor place={place} column={column} editing={editing} onClose={() => setEdit(undefined)} />
            ) : (
              <span>{column.text(place)}</span>
            )}
          </div>
        )
      })}
    </div>
  )
})
