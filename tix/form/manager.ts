/** The form geometry manager: which windows are in which form, and putting them where the solver says. */
import { TclError } from "../../interp/errors.ts";
import { Arrangement, Manager } from "../../tk/geometry/arrangement.ts";
import type { Window } from "../../tk/window.ts";
import { type Axis, Circularity, type Client, type Edge, Solver } from "./solver.ts";

const AXES = [0, 1] as const;

function looseEdges(): Edge[][] {
  return AXES.map(() => AXES.map(() => ({ attachment: { kind: "none" }, pad: 0, spring: undefined })));
}

export class Form extends Arrangement<Client> {
  /** A form does ask for room, but as in stock it may share its container with another manager. */
  override propagates = false;
  gridSizes = [100, 100];

  /** A solver for each axis, with every edge placed; or nothing if the attachments go round in a circle. */
  solve(): Solver[] | undefined {
    const solvers = AXES.map((axis) => new Solver(axis, this.gridSizes[axis]));
    try {
      for (const solver of solvers) for (const client of this.content) solver.neededBy(client);
      for (const solver of solvers)
        for (const client of this.content) for (const side of AXES) solver.place(client, side);
    } catch (thrown) {
      if (thrown instanceof Circularity) return undefined;
      throw thrown;
    }
    return solvers;
  }

  /** Turns the attachments to a window that is leaving into attachments to the grid, at the same places. */
  detach(leaving: Client): void {
    const solvers = this.solve();
    for (const client of this.content) {
      for (const axis of AXES) {
        for (const side of AXES) {
          const edge = client.edges[axis][side];
          if (!("client" in edge.attachment) || edge.attachment.client !== leaving) continue;
          edge.attachment = solvers ? { ...solvers[axis].place(client, side), kind: "grid" } : { kind: "none" };
        }
      }
    }
  }

  protected arrange(): void {
    const { container, content, interior } = this;
    const solvers = this.solve();
    if (!solvers)
      throw new TclError(`circular dependency among the attachments in "${container.path}"`, "TIX FORM CIRCULAR");
    const [across, down] = solvers.map((solver) =>
      content.reduce((most, client) => Math.max(most, solver.neededBy(client)), 1),
    );
    const [width, height] = [across + container.width - interior.width, down + container.height - interior.height];
    if (
      container.sizedBy === undefined &&
      (width !== container.requestedWidth || height !== container.requestedHeight)
    ) {
      container.request(width, height);
      this.task.schedule();
      return;
    }
    const extent = (client: Client, axis: Axis, origin: number, size: number) => {
      const [[start, end], [before, after]] = [solvers[axis].span(client, size), client.edges[axis]];
      return [origin + start + before.pad, end - start - before.pad - after.pad];
    };
    this.show(content, (client) => {
      const [[x, wide], [y, high]] = [
        extent(client, 0, interior.x, interior.width),
        extent(client, 1, interior.y, interior.height),
      ];
      return { x, y, width: wide, height: high };
    });
  }
}

export class Forms extends Manager<Client, Form> {
  readonly name = "tixForm";

  override release(window: Window): void {
    const client = this.findSlot(window);
    if (client) {
      this.ownerOf(window)?.detach(client);
      Object.assign(client, { edges: looseEdges(), fills: [false, false] });
    }
    super.release(window);
  }

  protected newSlot(window: Window): Client {
    const client = { window, edges: looseEdges(), fills: [false, false] };
    window.on("Destroy", () => this.ownerOf(window)?.detach(client));
    return client;
  }

  protected newArrangement(container: Window): Form {
    return new Form(container);
  }
}
