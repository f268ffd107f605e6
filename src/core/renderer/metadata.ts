// The build gives inversify this file where it asks for reflect-metadata, which would replace the
// methods of another polyfill that the program has loaded, and lose its metadata.
if (!("getOwnMetadata" in Reflect)) require("reflect-metadata/lite");
