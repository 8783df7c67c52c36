import { createTester } from 'mortise/test-harness';
import { nativeDriver } from 'mortise/test-harness/native';

/** Starts an example once for the tests of a file, which go on from each other, and gives the tester. */
export function useExample(start) {
  const user = createTester({ driver: nativeDriver() });
  before(async () => {
    await start();
    await user.idle();
  });
  after(() => user.dispose());
  return user;
}
