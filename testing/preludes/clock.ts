// Runs in the engine, ahead of the runtime. It makes `Date` follow the host's clock, from the real time of the launch.

const RealDate = Date;
const launchedAt = RealDate.now();

function now(): number {
  const bridge = (globalThis as { __dunlin?: { now(): number } }).__dunlin;
  return launchedAt + Math.floor(bridge?.now() ?? 0);
}

RealDate.now = now;

const VirtualDate = new Proxy(RealDate, {
  apply: () => new RealDate(now()).toString(),
  construct: (target, args, newTarget) => Reflect.construct(target, args.length > 0 ? args : [now()], newTarget),
});

RealDate.prototype.constructor = VirtualDate;
globalThis.Date = VirtualDate;

export {};
