import { defineMixin, type Mixin } from 'mortise/core';
import type { EditorOptions } from '../../base/editor.js';
import type { Point } from '../../painting/geometry.js';
import { Kinds } from '../../snips/kinds.js';
import { addFeature } from '../model/features.js';
import { Pasteboard } from '../model/pasteboard.js';
import { lineCommands } from './line-commands.js';
import { courseOf, keepingPoints, setCourse } from './line-edits.js';
import { LineSnip } from './line-snip.js';
import { lineTool } from './line-tool.js';
import { pointCommands, pointKeys } from './point-commands.js';
import { PointEditor } from './point-editor.js';
import { pointRules } from './point-rules.js';

/** A pasteboard on which the user draws lines, curves and polygons, and edits their points. */
export interface Lines {
  /** Where a line's points are on the pasteboard, however it has been resized or turned. */
  getLinePoints(line: LineSnip): Point[];
  /** Takes a line through other places on the pasteboard. Returns `false` if refused. */
  setLinePoints(line: LineSnip, points: readonly Point[]): boolean;
}

/** `pasteboard:lines`: the Line tool, and the editing of a {@link LineSnip}'s points. */
export const Lines: Mixin<Pasteboard, Lines> = defineMixin(
  { id: 'pasteboard:lines', requires: [Pasteboard] },
  (Base) =>
    class extends Base implements Lines {
      constructor(options?: EditorOptions) {
        super(options);
        const editor = new PointEditor(this);
        this.app.get(Kinds).addSnipKind(LineSnip);
        this.tools.add('line', lineTool(this));
        addFeature<Pasteboard>(this, {
          commands: { ...lineCommands, ...pointCommands(editor) },
          keys: pointKeys(),
          rules: { ...pointRules(editor), amend: (edit) => edit.map(keepingPoints) },
        });
      }

      getLinePoints(line: LineSnip): Point[] {
        return [...courseOf(this, line).points];
      }

      setLinePoints(line: LineSnip, points: readonly Point[]): boolean {
        const { isClosed, isCurved } = line.data;
        return setCourse(this, line, { points, isClosed, isCurved });
      }
    },
);
