// The whole of inversify, for containers that a program holds. Under Node the engine's own copy has
// only what a sealed container uses, and this is a file of its own.
export { Container, ContainerModule } from "inversify";
