// Importing the library itself on demand would keep all of it from being shaken out.
export { autocompletion, completeAnyWord, startCompletion } from '@codemirror/autocomplete';
