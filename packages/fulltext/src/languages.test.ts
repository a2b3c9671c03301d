import { readdirSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { Collection, createIndex } from '@eddydb/core'
import { build } from 'vite'
import { expect, it } from 'vitest'
import { fullText, LANGUAGES } from './full-text'

/** A stop word, a word, and another form of it. */
const samples: Record<string, string> = {
  ar: 'في الكتاب كتاب',
  da: 'og hundene hund',
  de: 'und Katzen Katze',
  en: 'and cities city',
  es: 'el gatos gato',
  fi: 'ja talossa talo',
  fr: 'et chevaux cheval',
  hu: 'és házak ház',
  it: 'il gatti gatto',
  nl: 'het katten kat',
  no: 'og hundene hund',
  pt: 'de gatos gato',
  ro: 'acest copacul copac',
  ru: 'и книгами книга',
  sv: 'och hundarna hund',
  tr: 've kitaplar kitap',
}

it('names in its errors the languages that it has', () => {
  expect(readdirSync(new URL('./languages', import.meta.url))).toEqual(LANGUAGES.map((code) => `${code}.ts`))
})

it.each(LANGUAGES)('has working stop words and a stemmer for %s', async (language) => {
  const { stopWords, stem } = await import(`./languages/${language}.ts`)
  const [stop, word, form] = samples[language]!.split(' ')
  const rows = new Collection<any>({ indices: [createIndex('v', { type: fullText({ language, stopWords, stem }) })] })
  rows.insert({ v: `${stop} ${word}` })
  expect([stop, form].map(($text) => rows.find({ v: { $text } }).count())).toEqual([0, 1])
})

it('bundles only the language that is imported', async () => {
  const languageModules = async (entry: string) => {
    const lib = { entry: fileURLToPath(new URL(entry, import.meta.url)), formats: ['es' as const] }
    const [{ output }] = (await build({ configFile: false, logLevel: 'error', build: { write: false, lib } })) as any
    const modules: string[] = output.flatMap((chunk: any) => chunk.moduleIds)
    return modules.flatMap((id) => id.match(/@orama\/\w+\/dist\/\w+/) ?? []).sort()
  }
  expect(await languageModules('./index.ts')).toEqual([])
  expect(await languageModules('./languages/de.ts')).toEqual(['@orama/stemmers/dist/de', '@orama/stopwords/dist/de'])
}, 30_000)
