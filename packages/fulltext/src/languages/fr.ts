export { stemmer as stem } from '@orama/stemmers/french'
export { stopwords as stopWords } from '@orama/stopwords/french'
