<script setup lang="ts">
import { computed, nextTick, ref, useTemplateRef } from 'vue'
import { type Todo, todos } from '../todos'

const { todo } = defineProps<{ todo: Todo }>()

// Documents are frozen, so v-model writes through the collection.
const done = computed({
  get: () => todo.done,
  set: (done) => todos.updateOne({ id: todo.id }, { $set: { done } }),
})

const isEditing = ref(false)
const draft = ref('')
const field = useTemplateRef('field')
const editButton = useTemplateRef('editButton')
let original = ''

async function edit() {
  draft.value = original = todo.title
  isEditing.value = true
  await nextTick()
  field.value?.select()
}

function save() {
  // An untouched draft must not undo what another tab wrote meanwhile.
  if (isEditing.value && draft.value && draft.value !== original) {
    todos.updateOne({ id: todo.id }, { $set: { title: draft.value } })
  }
  isEditing.value = false
}

function close() {
  isEditing.value = false
  editButton.value?.focus()
}

function submit() {
  save()
  close()
}
</script>

<template>
  <li :class="{ done }">
    <input :id="todo.id" v-model="done" type="checkbox" :aria-label="todo.title" />
    <form v-if="isEditing" @submit.prevent="submit">
      <input ref="field" v-model.trim="draft" aria-label="Title" @blur="save" @keydown.esc="close" />
    </form>
    <label v-else :for="todo.id">{{ todo.title }}</label>
    <button ref="editButton" :aria-label="`Edit ${todo.title}`" @click="edit">
      <svg viewBox="0 0 20 20"><path d="m4 16 1-4 8-8 3 3-8 8zm7-10 3 3" /></svg>
    </button>
    <button :aria-label="`Delete ${todo.title}`" @click="todos.removeOne({ id: todo.id })">
      <svg viewBox="0 0 20 20"><path d="m5 5 10 10m0-10L5 15" /></svg>
    </button>
  </li>
</template>

<style scoped>
li {
  display: flex;
  align-items: center;
  padding: 6px 10px 6px 18px;
  border-top: 1px solid var(--line);
}
[type='checkbox'] {
  appearance: none;
  flex: none;
  width: 22px;
  height: 22px;
  margin-right: 6px;
  border: 1.5px solid var(--muted);
  border-radius: 50%;
  cursor: pointer;
  &:checked {
    border: 0;
    background: url('/icon.svg');
  }
}
label,
form {
  flex: 1;
  min-width: 0;
  overflow-wrap: anywhere;
}
label,
form input {
  width: 100%;
  padding: 8px;
  border-radius: 6px;
  outline-offset: -2px;
}
.done label {
  color: var(--muted);
  text-decoration: line-through;
}
button {
  padding: 8px;
}
svg {
  display: block;
  width: 18px;
  fill: none;
  stroke: currentColor;
  stroke-width: 1.5;
  stroke-linecap: round;
  stroke-linejoin: round;
}
</style>
