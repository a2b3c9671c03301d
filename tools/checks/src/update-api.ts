import { writeReports } from './api/report'
import { updateInternalNames } from './bundles/internal-names'

writeReports()
updateInternalNames()
