import { Application, compose } from 'mortise/core';
import { BasicFrame, Frame, launch } from 'mortise/frame';

const frame = compose(Frame, BasicFrame);
await launch(new Application({ name: 'Bare' }), { frame, into: document.body });
