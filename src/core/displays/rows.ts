import { table } from "../box/block.ts";
import type { Box, Row, TableParameters } from "../box/box.ts";
import type { Text } from "../model/help.ts";
import { plainText } from "../model/markup.ts";
import { countColumns, findDescriptionColumn } from "../text/description-column.ts";

/**
 * A table of options or commands. If an override has added cells, the column that holds the authors' `descriptions`
 * is found, and the table is told to wrap that one.
 */
export function describedTable(
  rows: readonly Row[],
  descriptions: () => (Text | undefined)[],
  parameters: TableParameters,
): Box {
  if (countColumns(rows) <= 2) return table(rows, parameters);
  const description = findDescriptionColumn(rows, parameters.description, descriptions().map(plainText));
  return table(rows, { ...parameters, description });
}
