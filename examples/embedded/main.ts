import { Application, compose } from 'mortise/core';
import { Keymapped, Searching, TextEditor } from 'mortise/editor';
import {
  BasicFrame,
  EditorFrame,
  Frame,
  launch,
  Searchable,
  StatusLine,
  TextStatus,
} from 'mortise/frame';

const app = new Application({ name: 'Fault report' });
const details = new (compose(TextEditor, Keymapped, Searching))({ app });

class FieldFrame extends compose(
  Frame,
  BasicFrame,
  StatusLine,
  TextStatus,
  EditorFrame,
  Searchable,
) {
  override createEditor(): TextEditor {
    details.label = 'Details';
    return details;
  }

  // A field lasts as long as its form.
  override canClose(): boolean {
    return false;
  }
}

const form = document.querySelector('form') as HTMLFormElement;
const output = form.querySelector('output') as HTMLOutputElement;
form.addEventListener('formdata', ({ formData }) => formData.set('details', details.getText()));
form.addEventListener('submit', (event) => {
  event.preventDefault();
  output.value = JSON.stringify(Object.fromEntries(new FormData(form)), null, 2);
  details.markSaved();
});

await launch(app, {
  frame: FieldFrame,
  into: form.querySelector('#details') as HTMLElement,
  arrangement: 'single',
  takesFocus: false,
});
