import { createIndexes, createStore, type Row as Cells } from 'tinybase'
import type { Fields, Row } from '../../data/shape'
import { LIST_LENGTH, PAGE_LENGTH, type Database } from '../engine'

const TABLE = 'rows'

export type Doc = [id: string, cells: Cells]

const pair = (first: unknown, second: unknown): string => `${first}|${second}`
const descending = (a: unknown, b: unknown): number => (b as number) - (a as number)

/**
 * TinyBase has no planner: the program picks an index and reads a slice of it. A slice's id may be computed from
 * several cells and its rows may be kept sorted, so each query gets the index made for it. Its queries module is left
 * out because every new definition scans the table.
 *
 * Keeping each status sorted makes "newest" fast and every write slow. Neither choice is best for all cases, so both
 * are measured.
 */
export function loadStore(rows: Row[], fields: Fields, { sortStatuses }: { sortStatuses: boolean }): Database<Doc> {
  const { status, level, owner, group, unindexed, order } = fields
  const store = createStore().setTable(TABLE, Object.fromEntries(rows.map(({ id, ...cells }) => [id, cells])))
  const indexes = createIndexes(store)
    .setIndexDefinition('statusOwner', TABLE, (cell) => pair(cell(status), cell(owner)))
    .setIndexDefinition('statusLevel', TABLE, (cell) => pair(cell(status), cell(level)))
    .setIndexDefinition('group', TABLE, group, order, undefined, descending)
  if (sortStatuses) indexes.setIndexDefinition('status', TABLE, status, order, undefined, descending)
  else indexes.setIndexDefinition('status', TABLE, status)

  const read = (id: string): Doc => [id, store.getRow(TABLE, id)]
  const top = (index: string, slice: string, length: number): Doc[] =>
    indexes.getSliceRowIds(index, slice).slice(0, length).map(read)
  const sortOnRead = (value: string): Doc[] =>
    indexes
      .getSliceRowIds('status', value)
      .map((id) => ({ id, key: store.getCell(TABLE, id, order) }))
      .sort((a, b) => descending(a.key, b.key))
      .slice(0, PAGE_LENGTH)
      .map(({ id }) => read(id))

  return {
    update: (id, patch) => store.setPartialRow(TABLE, id, patch),
    filter: (query) =>
      query.owners
        .flatMap((value) => indexes.getSliceRowIds('statusOwner', pair(query.status, value)))
        .filter((id) => {
          const value = store.getCell(TABLE, id, level) as number
          return value >= query.minLevel && value <= query.maxLevel
        })
        .map(read),
    count: (query) => indexes.getSliceRowIds('statusLevel', pair(query.status, query.level)).length,
    newest: (value) => (sortStatuses ? top('status', value, PAGE_LENGTH) : sortOnRead(value)),
    unindexed: (value) =>
      store
        .getRowIds(TABLE)
        .filter((id) => store.getCell(TABLE, id, unindexed) === value)
        .map(read),
    openList(value, heard) {
      let shown = top('group', value, LIST_LENGTH)
      // This hears rows enter, leave and move, which is all that the case needs. Edits would take row listeners too.
      indexes.addSliceRowIdsListener('group', value, () => {
        shown = top('group', value, LIST_LENGTH)
        heard()
      })
      return () => shown
    },
    toRow: ([id, cells]) => ({ ...cells, id }) as Row,
    close: () => indexes.destroy(),
  }
}
