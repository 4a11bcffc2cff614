type Report = (reason: unknown) => void;

const reports = new WeakMap<object, Report>();
let installed = false;

/**
 * Gives the unhandled rejections of one realm, known by its `Promise.prototype`, to `report` and to nobody else.
 * Node tells every listener of the process about every realm, and a test runner's listener ends the run, so adding a
 * listener would not do: the event has to be taken out before it is emitted.
 */
export function divertRejections(promisePrototype: object, report: Report): void {
  reports.set(promisePrototype, report);
  if (installed) return;
  installed = true;
  const emit = process.emit;
  process.emit = function (this: unknown, event: string, ...args: unknown[]): boolean {
    if (event === "rejectionHandled" && reportFor(args[0])) return true;
    const diverted = event === "unhandledRejection" && reportFor(args[1]);
    if (!diverted) return Reflect.apply(emit, this, [event, ...args]);
    diverted(args[0]);
    return true;
  } as typeof process.emit;
}

function reportFor(promise: unknown): Report | undefined {
  for (let link = Object(promise); link !== null; link = Object.getPrototypeOf(link)) {
    const report = reports.get(link);
    if (report) return report;
  }
  return undefined;
}
