/** Screens that log their lives, and run the code in `moves` when they are sent its name. */
export const screens = `
  const moves = {
    a: (nav) => nav.push("a"), b: (nav) => nav.push(B), pop: (nav) => nav.pop("result"), root: (nav) => nav.popToRoot(),
    toA: (nav) => nav.popTo(A), reset: (nav) => nav.resetTo(B), second: (nav) => nav.switchTab("second"),
    signOut: (nav) => nav.resetTo(A, {}, { all: true }), signIn: (nav) => nav.resetTo("first"),
    several: (nav) => { nav.pop(); nav.switchTab("second"); nav.push(A); console.log("asked"); },
    typo: (nav) => nav.push("secnod"),
  };
  const page = (name) => screen(name, (self) => {
    const log = (what) => console.log(name + " " + what);
    log("setup");
    self.onShow(() => log("show"));
    self.onHide(() => log("hide"));
    self.onEnd(() => log("end"));
    self.onEvent({}, async (_, { event }) => {
      const pending = moves[event](self.nav);
      if (pending) log("got " + await pending);
    });
    return () => <TextField id="draft" />;
  });
  const [Home, Other, A, B] = ["home", "other", "a", "b"].map(page);
  const stacks = [stack("first", { root: Home, title: "First" }), stack("second", { root: Other, title: "Second" })];`;
