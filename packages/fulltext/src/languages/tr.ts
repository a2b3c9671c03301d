export { stemmer as stem } from '@orama/stemmers/turkish'
export { stopwords as stopWords } from '@orama/stopwords/turkish'
