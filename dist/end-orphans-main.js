'use strict';
var import_chunk_SERESUAE = require("./chunk-SERESUAE.js");
var import_chunk_7DQDWJI5 = require("./chunk-7DQDWJI5.js");
var [runId, ...sessions] = process.argv.slice(2);
if (runId) void (0, import_chunk_SERESUAE.endOrphans)(runId, sessions.map(Number));
