import type { Load } from '../engine'
import { loadStore, type Doc } from './tinybase-store'

export const load: Load<Doc> = (rows, fields) => loadStore(rows, fields, { sortStatuses: true })
