import { TextField } from "dunlin";
import { demo } from "../demo.tsx";

export const inputs = [
  demo("TextField", "The app may refuse or rewrite each edit.", (self) => {
    const state = self.state({ email: "ada@example", count: "12" });
    return () => (
      <>
        <TextField
          id="email"
          label="Email"
          icon="mail"
          keyboardType="email"
          returnKey="next"
          value={state.email}
          error={/^\S+@\S+\.\S+$/.test(state.email) ? undefined : "This address is incomplete"}
          onChange={(email) => (state.email = email)}
        />
        <TextField
          id="digits"
          label="Digits only"
          keyboardType="number"
          value={state.count}
          onChange={(text) => (state.count = text.replace(/\D/g, ""))}
        />
        <TextField id="password" label="Password" icon="lock" secure />
        <TextField id="notes" variant="filled" placeholder="Notes" multiline />
      </>
    );
  }),
];
