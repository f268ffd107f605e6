// Apart from the renderer, so that the published types do not ask users for reflect-metadata.
import "reflect-metadata/lite";

export { Container, ContainerModule } from "inversify";
