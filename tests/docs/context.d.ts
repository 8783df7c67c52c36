// What the manual's short blocks take for granted.
declare const app: import('mortise/core').Application;
declare const editor: import('mortise/editor').StandardText & import('mortise/editor').Coloring;
declare const board: import('mortise/editor').StandardPasteboard;
declare const user: import('mortise/test-harness').Tester;
declare const bytes: Uint8Array;
declare function it(name: string, test: () => unknown): void;
declare module 'chai';
