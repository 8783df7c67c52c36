import { startDemo } from './demo.js';

await startDemo({ into: document.body });
