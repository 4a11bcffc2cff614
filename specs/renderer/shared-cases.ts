import { observe } from "../../testing/compose/probe.ts";
import { type Case, stroking, throttling, touching } from "./case.ts";

const box = {
  padding: 6,
  width: 300,
  height: 200,
  background: "#3366cc",
  borderWidth: 2,
  accessibilityLabel: "Subject",
};

/** They all start from the same picture, which is then drawn only once. */
const from = (name: string, value: unknown): Case => ({ given: box, values: [box[name as keyof typeof box], value] });

const changes = {
  width: 333,
  height: 233,
  minWidth: 333,
  maxWidth: 250,
  minHeight: 233,
  maxHeight: 150,
  weight: 1,
  background: "#cc3366",
  cornerRadius: 60,
  borderColor: "#00ff00",
  borderWidth: 9,
  opacity: 0.5,
  offset: { x: 9, y: 9 },
  accessibilityLabel: "Other",
  accessibilityHint: "Does something",
  accessibilityRole: "tab",
  accessibilityHidden: true,
};

export const commonCases: Record<string, Case> = {
  ...Object.fromEntries(Object.entries(changes).map(([name, value]) => [name, from(name, value)])),
  id: { values: ["it", "other"], observable: async ({ app }) => (await app.tree()).includes("#other") },
  padding: {
    given: { background: "#3366cc", height: undefined, minWidth: 20 },
    values: [undefined, { top: 30, start: 40 }],
  },
  animate: {
    given: box,
    values: [undefined, { durationMs: 6000 }],
    act: (stage) => stage.change({ background: "#cc3366" }),
    observable: async ({ app }) => (await observe(app)).frames >= 12,
  },
};

const roomy = { width: 300, height: 300 };

export const gestureCases: Record<string, Case> = {
  onTap: { given: roomy, act: touching(), drive: ({ app }) => app.tap("it") },
  onLongPress: { given: roomy, act: touching({ holdMs: 800 }) },
  onDoubleTap: { given: roomy, act: touching({ times: 2 }) },
  onSwipe: { given: roomy, act: stroking(120, 0), drive: ({ app }) => app.swipe("it", "right") },
  onDrag: { given: roomy, act: stroking(120, 0) },
  onPinch: {
    given: roomy,
    act: touching({
      fingers: [
        [0.4, 0.5, -60, 0],
        [0.6, 0.5, 60, 0],
      ],
    }),
  },
  throttle: { given: roomy, ...throttling("onDrag", stroking(120, 0, { lift: false })) },
};
