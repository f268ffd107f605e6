import "reflect-metadata/lite";

export { Container, ContainerModule } from "inversify";
