import type { Selector } from '@eddydb/core'
import './index'

type Note = Selector<{
  id: string
  title: string
  body?: string | null
  tags: string[]
  views: number
  by: { name: string }
}>

export const accepted: Note[] = [
  { title: { $text: 'fox' }, views: { $gt: 1 } },
  { body: { $text: { $search: 'fox', $prefix: true, $fuzzy: 1 } } },
  { tags: { $text: 'fox' }, 'by.name': { $not: { $text: 'ann' } } },
  { $text: { $search: 'fox' } },
]

export const refused: Note[] = [
  // @ts-expect-error A number holds no text.
  { views: { $text: 'fox' } },
  // @ts-expect-error The search is a string.
  { title: { $text: 5 } },
  // @ts-expect-error The long form needs $search.
  { title: { $text: { $prefix: true } } },
  // @ts-expect-error There is no such option.
  { $text: { $search: 'fox', $language: 'en' } },
]
