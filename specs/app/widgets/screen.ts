/**
 * The source of a screen `Main` that renders `view`, in which `s` is its state and `say(word)` is a handler that logs
 * the word and any payload.
 */
export const screenOf = (view: string, state = "{}", setup = "") => `
  const say = (word) => (payload) => console.log(payload === null ? word : word + " " + payload);
  const Main = screen("main", (self) => {
    const s = self.state(${state});
    ${setup}
    return () => (${view});
  });`;
