// A pipe carries bytes with no boundaries, so each message is sent as a frame: its length, and then its
// bytes.

const HEADER_BYTES = 4;

export function toFrame(message: Uint8Array): Buffer {
  const header = Buffer.alloc(HEADER_BYTES);
  header.writeUInt32BE(message.length);
  return Buffer.concat([header, message]);
}

/**
 * Returns a function that is given each chunk read from a pipe, and returns the messages that are now
 * complete.
 */
export function createUnframer(): (chunk: Buffer) => Buffer[] {
  let chunks: Buffer[] = [];
  let held = 0;
  // Chunks are joined only when this many bytes are held, or a long message would be copied once for each
  // chunk.
  let needed = HEADER_BYTES;
  return (chunk) => {
    const messages: Buffer[] = [];
    chunks.push(chunk);
    held += chunk.length;
    while (held >= needed) {
      const bytes = chunks.length > 1 ? Buffer.concat(chunks) : (chunks[0] as Buffer);
      const end = HEADER_BYTES + bytes.readUInt32BE();
      if (held < end) {
        chunks = [bytes];
        needed = end;
      } else {
        messages.push(bytes.subarray(HEADER_BYTES, end));
        chunks = [bytes.subarray(end)];
        held -= end;
        needed = HEADER_BYTES;
      }
    }
    return messages;
  };
}
