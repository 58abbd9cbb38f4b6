// What the schema of Neurodata Without Borders asks of every file and of every typed object.
import type { Dataset, Group } from "h5wasm";

const VERSION = "2.7.0";

const NAMESPACES = {
  NWBFile: "core",
  ProcessingModule: "core",
  TimeSeries: "core",
  Units: "core",
  ElementIdentifiers: "hdmf-common",
  VectorData: "hdmf-common",
  VectorIndex: "hdmf-common",
};

/** Gives a group or a data set its type and an id, and any attributes of text. */
export function typed<Item extends Group | Dataset>(
  item: Item,
  type: keyof typeof NAMESPACES,
  attributes: Readonly<Record<string, string>> = {},
): Item {
  const own = { neurodata_type: type, namespace: NAMESPACES[type], object_id: crypto.randomUUID() };
  for (const [name, text] of Object.entries({ ...own, ...attributes })) {
    item.create_attribute(name, text);
  }
  return item;
}

/** Writes the fields and the groups that no file may lack, and returns the group `processing`. */
export function startFile(file: Group, description: string): Group {
  typed(file, "NWBFile", { nwb_version: VERSION });
  const now = new Date().toISOString().replace("Z", "+00:00");
  const fields = {
    identifier: crypto.randomUUID(),
    session_description: description,
    session_start_time: now,
    timestamps_reference_time: now,
    file_create_date: [now],
  };
  for (const [name, data] of Object.entries(fields)) file.create_dataset({ name, data });
  const stimulus = file.create_group("stimulus");
  for (const name of ["presentation", "templates"]) stimulus.create_group(name);
  for (const name of ["acquisition", "analysis", "general"]) file.create_group(name);
  return file.create_group("processing");
}
