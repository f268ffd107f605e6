// These translations are model-translated, with the terms of each language's GNU tools.

export { labelsFor } from "./choose.ts";
export { de } from "./de.ts";
export { es } from "./es.ts";
export { fr } from "./fr.ts";
export { it } from "./it.ts";
export { ja } from "./ja.ts";
export { ko } from "./ko.ts";
export { pl } from "./pl.ts";
export { ptBR } from "./pt-br.ts";
export { ru } from "./ru.ts";
export { tr } from "./tr.ts";
export { zhCN } from "./zh-cn.ts";
export { zhTW } from "./zh-tw.ts";
