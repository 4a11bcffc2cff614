/** Whether HTTP allows a text as a method, the name of a header or a subprotocol. */
export function isToken(text: string): boolean {
  return /^[\w!#$%&'*+.^`|~-]+$/.test(text);
}
