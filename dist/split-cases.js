#!/usr/bin/env node
require('./load.js').load(__dirname, 'split-cases-main.js');
