import { table } from "../box/block.ts";
import type { Box, Row, TableParameters } from "../box/box.ts";
import type { Text } from "../model/help.ts";
import { plainText } from "../model/markup.ts";
import { countColumns, findDescriptionColumn } from "../text/description-column.ts";

/** An override may have added cells, so the table is told which of them hold the authors' `descriptions`. */
export function describedTable(
  rows: readonly Row[],
  descriptions: () => (Text | undefined)[],
  parameters: TableParameters,
): Box {
  if (countColumns(rows) <= 2) return table(rows, parameters);
  const description = findDescriptionColumn(rows, parameters.description, descriptions().map(plainText));
  return table(rows, { ...parameters, description });
}
