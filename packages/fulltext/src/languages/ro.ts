export { stemmer as stem } from '@orama/stemmers/romanian'
export { stopwords as stopWords } from '@orama/stopwords/romanian'
