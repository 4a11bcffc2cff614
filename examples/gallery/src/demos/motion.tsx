import { Box, Button, Icon } from "dunlin";
import { demo } from "../demo.tsx";
import { tints } from "../theme.ts";
import { Tile } from "../tile.tsx";

export const motion = [
  demo("Gestures", "Tap, double-tap, hold or swipe the pad.", (self) => {
    const state = self.state({ last: "Try a gesture" });
    return () => (
      <Tile
        id="pad"
        label={state.last}
        minHeight={120}
        onTap={() => (state.last = "Tapped")}
        onDoubleTap={() => (state.last = "Tapped twice")}
        onLongPress={() => (state.last = "Held")}
        onSwipe={({ direction }) => (state.last = `Swiped ${direction}`)}
      />
    );
  }),

  demo("Drag", "Drag the disc, or pinch it. It springs back when you let go.", (self) => {
    const state = self.state({ x: 0, y: 0, scale: 1, held: false });
    const follow = (held: boolean, moved: object): void => {
      Object.assign(state, { held }, held ? moved : { x: 0, y: 0, scale: 1 });
    };
    return () => (
      <Box align="center" height={160} cornerRadius="md" background={tints.blue}>
        <Box
          id="disc"
          align="center"
          width={88 * state.scale}
          height={88 * state.scale}
          cornerRadius="pill"
          background="primary"
          offset={{ x: state.x, y: state.y }}
          animate={!state.held}
          accessibilityLabel="Disc"
          onDrag={({ phase, dx, dy }) => follow(phase !== "end", { x: dx, y: dy })}
          onPinch={({ phase, scale }) => follow(phase !== "end", { scale })}
        >
          <Icon name="drag" color="onPrimary" />
        </Box>
      </Box>
    );
  }),

  demo("Animation", "With animate, the shell moves between one render and the next.", (self) => {
    const state = self.state({ grown: false });
    return () => (
      <>
        <Box align="center" height={120}>
          <Box
            animate={{ durationMs: 400 }}
            width={state.grown ? 220 : 72}
            height={state.grown ? 120 : 72}
            cornerRadius={state.grown ? "lg" : 36}
            background={state.grown ? "#f5a800" : "primary"}
          />
        </Box>
        <Button id="grow" variant="tonal" onTap={() => (state.grown = !state.grown)}>
          {state.grown ? "Shrink" : "Grow"}
        </Button>
      </>
    );
  }),
];
