// To build a package from git, npm installs its temporary clone, and under --global that leaves a link to the clone
// where the package is about to be unpacked. The package would then be deleted with the clone.
// That install also empties the place of dependencies, which is why package.json bundles them.
import { existsSync, lstatSync, mkdirSync, realpathSync, unlinkSync } from "node:fs";
import { join } from "node:path";

const { _PACOTE_NO_PREPARE_: fromGit, npm_config_global_prefix: prefix = "" } = process.env;
const place = join(prefix, process.platform === "win32" ? "" : "lib", "node_modules", "chipwise");

if (
  fromGit &&
  lstatSync(place, { throwIfNoEntry: false })?.isSymbolicLink() &&
  existsSync(place) &&
  realpathSync(place) === realpathSync(".")
) {
  unlinkSync(place);
  mkdirSync(place);
}
