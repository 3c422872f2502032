// What the watchdog of system/orphans.ts starts when its run has died.
import { endOrphans } from './system/orphans.ts';

const [runId, ...sessions] = process.argv.slice(2);
if (runId) void endOrphans(runId, sessions.map(Number));
