<script setup lang="ts">
import { useCollectionStatus } from '@eddydb/vue'
import { computed, onUnmounted, shallowRef, watchEffect } from 'vue'
import { todos } from '../todos'

const status = useCollectionStatus(todos)

// The status holds a failure that lasts. One that is over at once, such as a deleted database, is only an event.
const reported = shallowRef<Error>()
const report = (error: Error) => (reported.value = error)
todos.on('persistence.error', report)
onUnmounted(() => todos.off('persistence.error', report))
watchEffect(() => {
  if (reported.value && status.value.error) reported.value = undefined
})

const error = computed(() => status.value.error ?? reported.value)
const summary = computed(() => {
  if (status.value.state === 'error') return 'Your tasks could not be loaded, and new ones are not being saved.'
  return status.value.error ? 'Your latest changes are not saved yet.' : 'Something happened to your stored tasks.'
})

// Another failure arrives through the status, like the first.
const retry = () => Promise.allSettled([todos.flush()])
</script>

<template>
  <div v-if="error" role="alert">
    <p>
      <strong>{{ summary }}</strong> {{ error.message }}
    </p>
    <button v-if="status.error" @click="retry">Try again</button>
    <button v-else @click="reported = undefined">Dismiss</button>
  </div>
</template>

<style scoped>
div {
  display: flex;
  align-items: center;
  gap: 12px;
  padding: 12px 16px;
  border-radius: 14px;
  color: light-dark(#8f1d1d, #ffc2bd);
  background: light-dark(#fde4e1, #3d1c1c);
  font-size: 14px;
}
p {
  flex: 1;
  overflow-wrap: anywhere;
}
strong {
  display: block;
}
button {
  color: inherit;
  border: 1px solid;
}
</style>
