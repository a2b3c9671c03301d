import { Collection } from '@signaldb/core'
import createSignalDBAdapter from '@signaldb/opfs'
import { expose } from '../../../text-adapter/src/testing/page'
import createAdapter from '../index'

expose(createAdapter, { Collection, createAdapter: createSignalDBAdapter })
