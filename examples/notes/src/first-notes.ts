const HOUR = 3_600_000;

const samples = [
  [
    "Welcome to Notes",
    "Tap a note to edit it. Going back saves it, and holding one pins it to the top.",
    "yellow",
    0.2,
  ],
  ["Groceries", "Oat milk, lemons, basil, sourdough, crème fraîche, dark chocolate", "green", 3],
  ["Estuary walk", "Low tide is at 9:40 on Saturday. Bring the binoculars: the dunlins are back.", "blue", 27],
  [
    "Lentil soup",
    "Soften an onion with cumin. Add red lentils and stock, simmer for 20 minutes, and finish with lemon.",
    "plain",
    75,
  ],
  ["Gift ideas", "A film camera, a pottery class, the good olive oil", "pink", 220],
  ["Bike", "New brake pads before spring. The tyres take 65 psi.", "plain", 900],
] as const;

/** What a new notebook holds. */
export const firstNotes = samples.map(([title, body, tint, hoursAgo], index) => ({
  id: index + 1,
  title,
  body,
  tint,
  pinned: index === 0,
  archived: false,
  editedAt: Date.now() - hoursAgo * HOUR,
}));
