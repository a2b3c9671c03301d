export { stemmer as stem } from '@orama/stemmers/hungarian'
export { stopwords as stopWords } from '@orama/stopwords/hungarian'
