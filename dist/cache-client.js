#!/usr/bin/env node
require('./load.js').load(__dirname, 'cache-client-main.js');
