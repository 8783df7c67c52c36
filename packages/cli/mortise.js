#!/usr/bin/env node
// pnpm links the command before `dist` is built, and warns if its file is missing.
import '../../dist/cli/src/bin.js';
