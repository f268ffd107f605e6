import { createRenderer } from "helpwright";

export default createRenderer().override("placeholder", ({ name }) => `{${name}}`);
