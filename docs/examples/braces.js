import { createRenderer, styled } from "helpwright";

export default createRenderer().override("metavar", (option) => styled("metavar", `{${option.metavar}}`));
