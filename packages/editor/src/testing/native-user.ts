import { createTester } from 'mortise/test-harness';
import { nativeDriver } from 'mortise/test-harness/native';

/** The tester of the test that is running. */
export let user;

/** Gives each test of a file a tester with trusted input, and an empty page after it. */
export function useNativeUser() {
  beforeEach(() => {
    user = createTester({ driver: nativeDriver() });
  });
  afterEach(() => {
    document.body.replaceChildren();
    user.dispose();
  });
}
