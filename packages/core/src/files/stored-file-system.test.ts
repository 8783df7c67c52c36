import { it } from 'vitest';
import { createMemoryFileSystem } from 'mortise/core';
import { testFileSystem } from '../testing/file-system-contract.js';

testFileSystem(it, async () => {
  const system = createMemoryFileSystem();
  await system.makeFolder('/top');
  return system;
});
