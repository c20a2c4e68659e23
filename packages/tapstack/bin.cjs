#!/usr/bin/env node
// A package manager links a command only if its file exists, which in a fresh checkout is before the build.
require('./dist/bin.cjs');
