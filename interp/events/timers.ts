/** Timers in a binary heap, ordered by due time and then by age. Each knows its place, so removal leaves nothing. */
export interface Timer {
  readonly due: number;
  readonly serial: number;
  readonly callback: () => void;
  /** The index in the heap, or -1 once out of it. */
  place: number;
}

function precedes(first: Timer, second: Timer): boolean {
  return first.due < second.due || (first.due === second.due && first.serial < second.serial);
}

export class TimerHeap {
  private readonly heap: Timer[] = [];

  get first(): Timer | undefined {
    return this.heap[0];
  }

  add(timer: Timer): void {
    this.settle(timer, this.heap.push(timer) - 1);
  }

  remove(timer: Timer): void {
    if (timer.place < 0) return;
    const last = this.heap.pop() as Timer;
    if (last !== timer) this.settle(last, timer.place);
    timer.place = -1;
  }

  /** Moves a timer from a vacant place, up or down, to where it belongs. */
  private settle(timer: Timer, vacancy: number): void {
    const { heap } = this;
    let place = vacancy;
    while (place > 0 && precedes(timer, heap[(place - 1) >> 1])) place = this.fill(place, (place - 1) >> 1);
    for (let child = 2 * place + 1; child < heap.length; child = 2 * place + 1) {
      if (child + 1 < heap.length && precedes(heap[child + 1], heap[child])) child++;
      if (!precedes(heap[child], timer)) break;
      place = this.fill(place, child);
    }
    heap[place] = timer;
    timer.place = place;
  }

  private fill(vacancy: number, from: number): number {
    this.heap[vacancy] = this.heap[from];
    this.heap[vacancy].place = vacancy;
    return from;
  }
}
