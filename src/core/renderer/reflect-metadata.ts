// The polyfill, as a file that the build can load at first use. `metadata.ts` says why.
import "reflect-metadata/lite";
