// Messages on a pipe: the length of each, and then its bytes.

const HEADER = 4;

export function toFrame(message: Uint8Array): Buffer {
  const header = Buffer.alloc(HEADER);
  header.writeUInt32BE(message.length);
  return Buffer.concat([header, message]);
}

/** Returns a function that takes the bytes as they come, and gives the messages that they complete. */
export function createUnframer(): (chunk: Buffer) => Buffer[] {
  let chunks: Buffer[] = [];
  let [held, needed] = [0, HEADER];
  return (chunk) => {
    const messages: Buffer[] = [];
    chunks.push(chunk);
    held += chunk.length;
    while (held >= needed) {
      const bytes = chunks.length > 1 ? Buffer.concat(chunks) : (chunks[0] as Buffer);
      const end = HEADER + bytes.readUInt32BE();
      if (held >= end) messages.push(bytes.subarray(HEADER, end));
      [chunks, held, needed] =
        held >= end ? [[bytes.subarray(end)], held - end, HEADER] : [[bytes], held, end];
    }
    return messages;
  };
}
