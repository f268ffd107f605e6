import stringWidth from "string-width";

export { stringWidth };

export const graphemes: Intl.Segmenter = new Intl.Segmenter("en");
