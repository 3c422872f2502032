#!/usr/bin/env node
require('./load.js').load(__dirname, 'action-main.js');
