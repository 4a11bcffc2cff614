import { app, Button, component, screen, stack, store, Text } from "dunlin";
import { kv } from "dunlin/device";
import { createWorld, defineComponent, defineEvent, defineProjection } from "dunlin/ecs";

const Gold = defineComponent("Gold", { amount: 0 });
const Watched = defineComponent("Watched", { n: 0 }, { logEdits: true });
const Mined = defineEvent("Mined");
const Broke = defineEvent("Broke");
const counts = { frames: 0, time: 0, renders: 0, projected: 0 };

const world = createWorld({
  components: [Gold, Watched],
  setup(w) {
    console.log("setup");
    w.add(w.entity("purse"), Gold({}, { persist: true }));
  },
  systems: [
    {
      name: "fragile",
      run(_, frame) {
        if (frame.events(Broke).length > 0) throw new Error("snap");
      },
    },
    (w, frame) => {
      counts.frames++;
      counts.time += frame.delta;
      w.get(w.entity("purse"), Gold).amount += frame.events(Mined).length;
    },
  ],
});

const Purse = defineProjection({
  fields: { amount: 0 },
  project(w) {
    counts.projected++;
    return w.get(w.entity("purse"), Gold);
  },
});

const Game = component("game", (self) => {
  const purse = world.project(Purse, {}, self);
  world.boot().then(
    () => world.run(self),
    (error: Error) => console.log(error.message),
  );
  return () => {
    counts.renders++;
    return <Text>Gold: {purse.get().amount}</Text>;
  };
});

function edit() {
  const entity = world.spawn(Watched());
  world.get(entity, Watched).n = 1;
  world.despawn(entity);
}

const game = store({ shown: true });

const Main = screen("main", () => () => (
  <>
    {game.shown && <Game />}
    <Button onTap={() => world.send(Mined())}>Mine</Button>
    <Button onTap={() => world.send(Broke())}>Break</Button>
    <Button onTap={edit}>Edit</Button>
    <Button onTap={() => (game.shown = !game.shown)}>Toggle</Button>
    <Button onTap={() => console.log(JSON.stringify(counts))}>Count</Button>
    <Button onTap={() => kv.set("dunlin.ecs.world", "{ torn")}>Damage</Button>
    <Button onTap={async () => console.log(await kv.get("dunlin.ecs.world"))}>Read</Button>
  </>
));

export default app({ navigation: stack("main", { root: Main }) });
