export { stemmer as stem } from '@orama/stemmers/english'
export { stopwords as stopWords } from '@orama/stopwords/english'
