#!/usr/bin/env node
require('./load.js').load(__dirname, 'end-orphans-main.js');
