import addNote from './add-note.cjs'

await addNote((name) => import(name))
