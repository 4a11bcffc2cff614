const headerBytes = 4;

/** A message with its length before it, as 32 bits with the highest first. */
export function frame(message: Uint8Array): Buffer {
  const header = Buffer.alloc(headerBytes);
  header.writeUInt32BE(message.length);
  return Buffer.concat([header, message]);
}

/** Gives a function that takes a stream's chunks, and calls `onMessage` for each frame that they complete. */
export function unframer(onMessage: (message: Uint8Array) => void): (chunk: Buffer) => void {
  let chunks: Buffer[] = [];
  let buffered = 0;
  let needed = headerBytes;
  return (chunk) => {
    chunks.push(chunk);
    buffered += chunk.length;
    while (buffered >= needed) {
      const bytes = Buffer.concat(chunks);
      const end = headerBytes + bytes.readUInt32BE();
      const complete = buffered >= end;
      chunks = [complete ? bytes.subarray(end) : bytes];
      needed = complete ? headerBytes : end;
      if (!complete) return;
      buffered -= end;
      onMessage(new Uint8Array(bytes.subarray(headerBytes, end)));
    }
  };
}
