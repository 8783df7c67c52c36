import { Application } from 'mortise/core';
import { defineFormat, Formats } from 'mortise/editor';
import { defineDiagramFrame, launch } from 'mortise/frame';
import { Schema } from './schema.js';
import { toSql } from './sql.js';

/** The running application. */
export const app = new Application({ name: 'Schemas' });
const sql = { name: 'example:sql', label: 'SQL', extensions: ['sql'] };
app.get(Formats).add(defineFormat({ ...sql, editor: Schema, write: toSql }));
await launch(app, { frame: defineDiagramFrame(Schema), into: document.body });
