function start(): never {
  throw new Error("No start");
}

export default start();
