/** The undo and redo stacks of a text, and its modified flag, which follows them. */

/** Indices are spelled out and count from the first line of the whole text, so they outlive lines and peers. */
export interface Edit {
  readonly isInsertion: boolean;
  readonly from: string;
  readonly to: string;
  readonly text: string;
}

export type EditKind = "insert" | "delete" | "replace";

export class History {
  isEnabled = false;
  separatesAutomatically = true;
  private limit = 0;
  private undoable: Edit[][] = [];
  private redoable: Edit[][] = [];
  /** Whether the newest group of edits has not been closed by a separator. */
  private isOpen = false;
  private lastKind: EditKind | undefined = undefined;
  private replaying: "undo" | "redo" | undefined = undefined;
  /** How many edits lie between the text and its unmodified state. It is negative if they were undone. */
  private distance = 0;
  /** Whether undoing can no longer lead back to the unmodified state. */
  private isStuck = false;
  private readonly announce: (event: "Modified" | "UndoStack") => void;

  constructor(announce: (event: "Modified" | "UndoStack") => void) {
    this.announce = announce;
  }

  get isRecording(): boolean {
    return this.isEnabled && !this.replaying;
  }

  get canUndo(): boolean {
    return this.undoable.length > 0;
  }

  get canRedo(): boolean {
    return this.redoable.length > 0;
  }

  get isModified(): boolean {
    return this.distance !== 0;
  }

  setModified(isModified: boolean): void {
    const changes = isModified !== this.isModified;
    this.distance = isModified ? 1 : 0;
    this.isStuck = isModified;
    if (changes) this.announce("Modified");
  }

  /** Counts an insertion or deletion, whether or not it is recorded. */
  noteChange(): void {
    if (this.distance < 0 && !this.replaying) this.isStuck = true;
    if (this.isStuck) return;
    const wasModified = this.isModified;
    this.distance += this.replaying === "undo" ? -1 : 1;
    if (wasModified !== this.isModified) this.announce("Modified");
  }

  setLimit(limit: number): void {
    this.limit = limit;
    const excess = this.undoable.length - (this.isOpen ? 1 : 0) - limit;
    if (limit > 0 && excess > 0) this.undoable.splice(0, excess);
  }

  record(kind: EditKind, edit: Edit): void {
    if (this.separatesAutomatically && kind !== this.lastKind) this.separate();
    this.lastKind = kind;
    this.watchStacks(() => {
      if (this.isOpen) this.undoable[this.undoable.length - 1].push(edit);
      else this.undoable.push([edit]);
      this.isOpen = true;
      this.redoable = [];
    });
  }

  separate(): void {
    this.isOpen = false;
    this.setLimit(this.limit);
  }

  reset(): void {
    this.watchStacks(() => {
      this.undoable = [];
      this.redoable = [];
      this.isOpen = false;
    });
  }

  /** Moves the newest group from one stack to the other, and has `apply` make the edits that this takes. */
  replay(direction: "undo" | "redo", apply: (edit: Edit) => void): void {
    this.isOpen = false;
    const [source, target] = direction === "undo" ? [this.undoable, this.redoable] : [this.redoable, this.undoable];
    const outer = this.replaying;
    this.watchStacks(() => {
      const group = source.pop() ?? [];
      target.push(group);
      this.replaying = direction;
      try {
        if (direction === "redo") for (const edit of group) apply(edit);
        else for (const edit of group.toReversed()) apply({ ...edit, isInsertion: !edit.isInsertion });
      } finally {
        this.replaying = outer;
      }
    });
  }

  private watchStacks(change: () => void): void {
    const { canUndo, canRedo } = this;
    change();
    if (canUndo !== this.canUndo || canRedo !== this.canRedo) this.announce("UndoStack");
  }
}
