#!/usr/bin/env node
require('./load.js').load(__dirname, 'cli-main.js');
