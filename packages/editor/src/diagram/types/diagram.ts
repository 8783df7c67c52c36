import { compose, type Application, type Wording } from 'mortise/core';
import type { Edit } from '../../base/edit.js';
import type { EditorOptions } from '../../base/editor.js';
import { AcceptedKinds } from '../../boxes/accepted-kinds.js';
import { BoxEditors, type BoxEditorClass } from '../../boxes/box-editors.js';
import { SnipKinds } from '../../boxes/snip-kinds.js';
import type { Containment } from '../../pasteboard/arranging/containers.js';
import { CustomEdges } from '../../pasteboard/graph/custom-edges.js';
import type { DraftLink, EdgeKind } from '../../pasteboard/graph/new-edges.js';
import { addFeature } from '../../pasteboard/model/features.js';
import type { PasteboardChange } from '../../pasteboard/model/pasteboard-change.js';
import type { SnipSelection } from '../../pasteboard/model/pasteboard-hooks.js';
import type { Pasteboard } from '../../pasteboard/model/pasteboard.js';
import { holderOf } from '../../snips/ownership.js';
import type { Snip, SnipKind } from '../../snips/snip.js';
import { StandardDrawing } from '../../stacks/standard-drawing.js';
import { SnipLinks } from '../links/snip-links.js';
import { SubDiagrams } from '../sub-diagrams/sub-diagrams.js';
import { addArcTools } from './arc-tools.js';
import type { Values } from './attributes.js';
import { documentCommands } from './document-commands.js';
import type { TypeFields } from './fields.js';
import { completeImages, goTo, imageCommands, shareAttributes } from './images.js';
import { findRejection } from './legality.js';
import { Linking } from './linking.js';
import { problemCommands, problemMarks, repaintMarks } from './marks.js';
import type { DiagramModel, DiagramTypes } from './model-types.js';
import { Model } from './model.js';
import { nodeTool } from './node-tools.js';
import { typeIn, type Schema } from './object-type.js';
import { Register, schemas } from './register.js';

/** The classes that each application has been told of. */
const introduced = /* @__PURE__ */ new WeakMap<Application, WeakSet<object>>();

/** The editor of a typed diagram. Its classes come from {@link defineDiagram}. */
export class Diagram<Types extends DiagramTypes = DiagramTypes<Values>> extends compose(
  StandardDrawing,
  CustomEdges,
  AcceptedKinds,
  SubDiagrams,
  SnipLinks,
) {
  /** The name of its definition. */
  override readonly documentKind: string;
  /** Its nodes, arcs and problems, with those of the document's other sub-diagrams. */
  readonly model: DiagramModel<Types> = new Model(this) as object as DiagramModel<Types>;
  readonly #schema: Schema;
  readonly #linking: Linking;
  /** What containers have turned away in the edit that is being made. */
  readonly #rejections = new Map<Snip, Wording>();
  #refusal: string | null = null;

  /** @internal */
  constructor(options: EditorOptions, schema: Schema | undefined) {
    if (!schema)
      throw new TypeError('Extend a class that defineDiagram gives, not Diagram itself.');
    super(options);
    this.documentKind = schema.name;
    this.#schema = schema;
    schemas.set(this, schema);
    introduce(this.app, new.target as unknown as BoxEditorClass, schema);
    for (const type of schema.nodes.values())
      this.tools.add(`node-${type.name}`, nodeTool(this, type));
    this.#linking = new Linking(this, schema, (reason) => this.#refuse(reason));
    addArcTools(this, schema, this.#linking);
    this.commands.add(documentCommands());
    addFeature(this as Pasteboard, {
      commands: { ...imageCommands(), ...problemCommands() },
      keys: { F8: 'select-next-problem' },
      rules: {
        ...problemMarks(this),
        amend: (all) => completeImages(this, all),
        canRejoin: (was, is) => this.#linking.canRejoin(was, is),
      },
    });
    this.edited.listen(() => this.#refuse(null));
  }

  /** Why what the user is doing, or last tried, is against the rules. It changes with `updated`. */
  get refusal(): string | null {
    return this.#refusal;
  }

  /** @internal For the frame's inspector. */
  get attributeFields(): readonly TypeFields[] {
    return this.#schema.fields;
  }

  /** @internal Selects a snip of any sub-diagram, and shows it. */
  goTo(snip: Snip): void {
    goTo(snip);
  }

  /** Hook: by default, only the images of its own types go in. */
  override shouldAcceptKind(kind: SnipKind): boolean {
    return this.#schema.fields.some((each) => each.kind === kind);
  }

  /** A sub-diagram whose node is deleted has no parent, and still is no document of its own. */
  override shouldAutosave(): boolean {
    return holderOf(this) === null && super.shouldAutosave();
  }

  override chooseEdgeKind(link: DraftLink): EdgeKind | null {
    return this.#linking.chooseKind(link);
  }

  override createNeighbor(source: Snip, from: Snip): Snip | null {
    return this.#linking.createNeighbor(source, from);
  }

  override isContainer(snip: Snip): boolean {
    return typeIn(this.#schema, snip)?.declared.accepts !== undefined || super.isContainer(snip);
  }

  override canContain({ container, snip }: Containment): boolean {
    const [outer, inner] = [container, snip].map((each) => typeIn(this.#schema, each));
    const rejection =
      outer && inner?.role === 'node' && findRejection(Register.of(this), outer, inner);
    if (!rejection) return true;
    // The edit is yet to be made, and another container may take the snip.
    if (this.content.isUserActing || this.commands.isRunning) this.#rejections.set(snip, rejection);
    return false;
  }

  override canEdit({ change, origin }: Edit<PasteboardChange>): boolean {
    if (origin === 'undo' || origin === 'redo') return true;
    return change.replacements.length > 0 && this.#linking.allows(change.replacements);
  }

  override afterEdit(edit: Edit<PasteboardChange>): void {
    const register = Register.of(this);
    const { replacements } = edit.change;
    register.note(this, replacements);
    shareAttributes(this, replacements);
    super.afterEdit(edit);
    register.top.runAfterEditSequence(() => repaintMarks(register), 'diagram:marks');
    for (const [snip, rejection] of this.#rejections) {
      if (snip.owner === this && !this.getContainer(snip))
        this.runAfterEditSequence(() => this.#refuse(rejection), 'diagram:rejection');
    }
    this.#rejections.clear();
  }

  override afterSelect(selection: SnipSelection): void {
    super.afterSelect(selection);
    this.#refuse(null);
  }

  #refuse(reason: Wording | null): void {
    const text = reason === null ? null : this.app.translate(reason);
    if (text === this.#refusal) return;
    this.#refusal = text;
    this.announceUpdate();
  }
}

/** Lets an application read a definition's snips, and make its sub-diagrams of the same class. */
function introduce(app: Application, Class: BoxEditorClass, { name, fields }: Schema): void {
  const known = introduced.get(app) ?? new WeakSet();
  if (known.has(Class)) return;
  const kinds = app.get(SnipKinds);
  for (const { kind } of fields) {
    if ((kinds.find(kind.kind) ?? kind) !== kind)
      throw new Error(`Two definitions are called "${name}". Give each a name of its own.`);
    kinds.add(kind);
  }
  app.get(BoxEditors).add(name, Class);
  introduced.set(app, known.add(Class));
}
