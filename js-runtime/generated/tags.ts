// Generated from schema/ by `npm run generate`. Do not edit.

export const common = {
  id: 64,
  padding: 65,
  width: 66,
  height: 67,
  minWidth: 68,
  maxWidth: 69,
  minHeight: 70,
  maxHeight: 71,
  weight: 72,
  background: 73,
  cornerRadius: 74,
  borderColor: 75,
  borderWidth: 76,
  opacity: 77,
  offset: 78,
  animate: 79,
  accessibilityLabel: 80,
  accessibilityHint: 81,
  accessibilityRole: 82,
  accessibilityHidden: 83,
};

export const gestures = {
  onTap: 40,
  onLongPress: 41,
  onDoubleTap: 42,
  onSwipe: 43,
  onDrag: 44,
  onPinch: 45,
  throttle: 46,
};
