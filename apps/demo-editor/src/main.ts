import { startDemo } from './demo.js';

// With a top-level await, the bundler would have to split the first screen into many small files.
void startDemo({ into: document.body });
