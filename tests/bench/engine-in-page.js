import { completeTool } from "../../src/catalog/cutters.ts";
import { mapCuts } from "../../src/engine/cut-map.ts";
import { GRIDS } from "../../src/formats/quantities.ts";
import { machines, materials, optimizeCut, planCut } from "../../src/index.ts";

const pick = (list, ...ids) => list.filter(({ id }) => ids.includes(id));

const jobs = pick(machines, "shapeoko-makita", "carvera", "tormach-440").flatMap((machine) =>
  pick(materials, "hardwood", "acrylic", "aluminum-6061").flatMap((material) =>
    ["pocket", "slot", "adaptive", "finish"].flatMap((operation) =>
      [3.175, 6.35].map((diameterMm) => ({
        machine,
        material,
        operation,
        tool: completeTool({ diameterMm }),
      })),
    ),
  ),
);

function timed(work) {
  const start = performance.now();
  work();
  return performance.now() - start;
}

export const optimizer = () => jobs.map((job) => timed(() => optimizeCut(job)));

export const map = () =>
  jobs.map((job) => {
    const { cut } = planCut(job);
    return timed(() => mapCuts(job, cut, GRIDS.mm));
  });
