/* global require */
/* eslint-disable @typescript-eslint/no-require-imports */
require('./add-note.cjs')(require)
