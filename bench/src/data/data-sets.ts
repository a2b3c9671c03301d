import { cities } from './cities'
import type { DataSet } from './shape'
import { tickets } from './tickets'

export type DataName = 'tickets' | 'cities'

export const dataSets: Record<DataName, DataSet> = { tickets, cities }
