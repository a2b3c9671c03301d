export { stemmer as stem } from '@orama/stemmers/arabic'
export { stopwords as stopWords } from '@orama/stopwords/arabic'
