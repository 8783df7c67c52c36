import { Application } from 'mortise/core';
import { start } from './start.js';

await start(new Application({ name: 'My Editor' }), document.body);
