export { default } from '../../testing/patient.config.js'
