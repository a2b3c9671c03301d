import '@fontsource-variable/inter'
import { createApp } from 'vue'
import TodoApp from './components/todo-app.vue'
import './style.css'

createApp(TodoApp).mount('#app')
