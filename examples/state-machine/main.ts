import { Application, compose } from 'mortise/core';
import { Formats, SnipKinds } from 'mortise/editor';
import { defineSnipFields, Inspector, launch, SideBar } from 'mortise/frame';
import { StandardPasteboardFrame, type SnipFields } from 'mortise/frame';
import { machineFormat } from './format.js';
import { Machine } from './machine.js';
import { State, Transition } from './snips.js';

const FIELDS = [
  defineSnipFields(State, {
    label: { type: 'text', label: 'Name' },
    isInitial: { type: 'switch', label: 'Initial' },
    isFinal: { type: 'switch', label: 'Final' },
    fill: { type: 'color', label: 'Fill', isFill: true },
  }),
  defineSnipFields(Transition, {
    label: { type: 'text', label: 'Event' },
    guard: { type: 'text', label: 'Guard' },
  }),
];

class MachineFrame extends compose(StandardPasteboardFrame, SideBar, Inspector) {
  override createEditor(): Machine {
    return new Machine({ app: this.app });
  }

  override getSnipFields(): SnipFields[] {
    return [...super.getSnipFields(), ...FIELDS];
  }
}

/** The running application. */
export const app = new Application({ name: 'State machines' });
for (const kind of [State, Transition]) app.get(SnipKinds).add(kind);
app.get(Formats).add(machineFormat);
await launch(app, { frame: MachineFrame, into: document.body });
