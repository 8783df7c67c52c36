import { Application, Files } from 'mortise/core';
import { launch, StandardTextFrame } from 'mortise/frame';
import { createServerFileSystem } from './server-file-system.js';

const app = new Application({ name: 'Server Files' });
// The finder now has a place called Server.
app.get(Files).mount('server', createServerFileSystem(new URL('/server-files-api', location.href)));
await launch(app, { frame: StandardTextFrame, into: document.body });
