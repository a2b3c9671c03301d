<script setup lang="ts">
import { ref } from 'vue'
import { todos } from '../todos'

const title = ref('')

function add() {
  if (!title.value) return
  todos.insert({ title: title.value, done: false, createdAt: new Date() })
  title.value = ''
}
</script>

<template>
  <form class="card" @submit.prevent="add">
    <input v-model.trim="title" aria-label="New task" placeholder="What needs doing?" autocomplete="off" autofocus />
    <button>Add</button>
  </form>
</template>

<style scoped>
form {
  display: flex;
  gap: 8px;
  padding: 8px;
  &:has(input:focus-visible) {
    outline: 2px solid var(--accent);
  }
}
input {
  flex: 1;
  min-width: 0;
  padding: 8px 10px;
  outline: none;
}
form button {
  padding-inline: 20px;
  color: var(--card);
  background: var(--accent);
  font-weight: 600;
}
</style>
