import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

export const bytes = (text) => new TextEncoder().encode(text);

const CARBIDE_HEADER =
  "number,vendor,model,URL,name,type,diameter,cornerradius,flutelength,shaftdiameter,angle,numflutes,stickout,coating,metric,notes,machine,material,plungerate,feedrate,rpm,depth,cutpower,finishallowance,3dstepover,3dfeedrate,3drpm";

export const carbideCsv = (...rows) =>
  [CARBIDE_HEADER, ...rows.map((row) => CARBIDE_HEADER.split(",").map((column) => row[column] ?? ""))].join(
    "\r\n",
  );

export const fusionJson = (...data) => JSON.stringify({ data, version: 18 });

export const fusionTool = (description, type, geometry, more = {}) => ({
  description,
  type,
  unit: "millimeters",
  geometry,
  ...more,
});

/** An end mill with a preset and no stickout, a V-bit, and a drill. */
export const SMALL_LIBRARY = fusionJson(
  fusionTool(
    "Long reach 4 mm",
    "flat end mill",
    { DC: 4, NOF: 2, LCF: 17, SFDM: 4 },
    {
      vendor: "Acme",
      "start-values": {
        presets: [{ name: "Hardwood/Plastic", n: 17_000, v_f: 1016, v_f_plunge: 381, stepdown: 1.016 }],
      },
    },
  ),
  fusionTool("Sign V", "chamfer mill", { DC: 12.7, NOF: 2, TA: 30 }),
  fusionTool("Pilot drill", "drill", { DC: 3 }),
);

/** Real files are not ours to publish. CHIPWISE_SAMPLES names their folder, and their tests are skipped without it. */
const SAMPLES = process.env.CHIPWISE_SAMPLES ?? "";
export const hasSamples = existsSync(join(SAMPLES, "SOURCES.tsv"));
export const sample = (path) => readFileSync(join(SAMPLES, path));
export const samplesIn = (folder) =>
  readdirSync(join(SAMPLES, folder), { recursive: true })
    .filter((name) => /\.\w+$/.test(name))
    .map((name) => join(folder, name));
